package org.polymagick.internal.codec.webp;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.webp.lossy.LossyOptions;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.job.Fault;

/** The attributes that only the WebP encoder reads. */
public final class WebpSettings {
    /** Whether a WebP is lossless, whatever the quality and the compression say. */
    @Attribute("webp:lossless")
    public static final Key<Boolean> LOSSLESS = Key.setting(null);

    /** How hard to work for a small WebP, from 0 to 6; 4 by default. */
    @Attribute("webp:method")
    public static final Key<Integer> METHOD = upTo(6, null);

    /** Whether a WebP keeps the colours of wholly transparent pixels. */
    @Attribute("webp:exact")
    public static final Key<Boolean> EXACT = Key.setting(false);

    /** Below 100, a lossless WebP whose busy areas are rounded: by up to 1 level from 80, 2 from 60, and 16 at 0. */
    @Attribute("webp:near-lossless")
    public static final Key<Integer> NEAR_LOSSLESS = upTo(100, 100);

    /** How many levels the alpha of a lossy WebP keeps, from 2 at 0 to all at 100. */
    @Attribute("webp:alpha-quality")
    public static final Key<Integer> ALPHA_QUALITY = upTo(100, 100);

    /** Whether the alpha of a lossy WebP is compressed (1) or stored as it is (0). */
    @Attribute("webp:alpha-compression")
    public static final Key<Integer> ALPHA_COMPRESSION = upTo(1, 1);

    /** How the alpha of a lossy WebP is predicted: not at all (0), quickly (1), or in the best of all ways (2). */
    @Attribute("webp:alpha-filtering")
    public static final Key<Integer> ALPHA_FILTERING = upTo(2, 1);

    /** How strongly the edges of blocks are smoothed in a lossy WebP, from 0 to 100. */
    @Attribute("webp:filter-strength")
    public static final Key<Integer> FILTER_STRENGTH = upTo(100, LossyOptions.USUAL_FILTER_STRENGTH);

    /** How much detail that smoothing spares, from 0 to 7. */
    @Attribute("webp:filter-sharpness")
    public static final Key<Integer> FILTER_SHARPNESS = upTo(7, 0);

    /** Whether that smoothing is simple (0) or normal (1). */
    @Attribute("webp:filter-type")
    public static final Key<Integer> FILTER_TYPE = upTo(1, 1);

    /** From 0 to 3, for 1, 2, 4 or 8 parts of a lossy WebP that can be decoded side by side. */
    @Attribute("webp:partitions")
    public static final Key<Integer> PARTITIONS = upTo(3, 0);

    private WebpSettings() {}

    /** Other WebP settings tune the inner workings of libwebp, and give a warning. */
    @Attribute("webp:")
    public static Image other(Image image, String name, String value) {
        Fault.OPTION.warn("webp:" + name + " has no effect; the encoder takes lossless, method, exact,"
                + " near-lossless, target-size, alpha-quality, alpha-compression, alpha-filtering, filter-strength,"
                + " filter-sharpness, filter-type and partitions");
        return image;
    }

    private static Key<Integer> upTo(int most, @Nullable Integer fallback) {
        return Key.<Integer>setting(fallback).only(value -> value >= 0 && value <= most, "0 to " + most);
    }
}
