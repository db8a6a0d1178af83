package org.polymagick.internal.codec.webp;

import java.util.List;
import java.util.Objects;
import org.polymagick.internal.codec.webp.lossless.LosslessEncoder;
import org.polymagick.internal.codec.webp.lossless.Picture;
import org.polymagick.internal.codec.webp.lossy.LossyEncoder;
import org.polymagick.internal.codec.webp.lossy.LossyOptions;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;

/**
 * Codes still pictures and frames as the user's settings ask.
 *
 * @param quality of a lossy picture
 */
record PictureEncoder(Attributes settings, boolean lossless, int method, int quality) {
    private static final int USUAL_QUALITY = 75;
    private static final int USUAL_METHOD = 4;

    /** The chunks of one picture. */
    record Coded(List<Chunk> chunks, boolean hasAlpha) {
        long bytes() {
            return chunks.stream().mapToLong(Chunk::storedBytes).sum();
        }
    }

    static PictureEncoder of(Attributes settings) {
        boolean lossless = isLossless(settings);
        if (!lossless && settings.get(WebpSettings.NEAR_LOSSLESS) < 100) {
            throw Fault.OPTION.error("webp:near-lossless cannot go with webp:lossless set to false");
        }
        int quality = Objects.requireNonNullElse(settings.find(Keys.QUALITY), USUAL_QUALITY);
        // As for cwebp, the quality of a lossless file is an effort; but 100 is how such a file is asked for.
        int method = lossless && quality < 100 ? quality * 6 / 100 : USUAL_METHOD;
        return new PictureEncoder(
                settings, lossless, Objects.requireNonNullElse(settings.find(WebpSettings.METHOD), method), quality);
    }

    /** The most specific setting decides. With none, what was a lossless WebP stays one. */
    private static boolean isLossless(Attributes settings) {
        Boolean asked = settings.find(WebpSettings.LOSSLESS);
        Compression compression = settings.find(Keys.COMPRESSION);
        Integer quality = settings.find(Keys.QUALITY);
        if (asked != null) {
            return asked;
        } else if (settings.get(WebpSettings.NEAR_LOSSLESS) < 100) {
            return true;
        } else if (compression != null && compression != Compression.WEBP) {
            return compression != Compression.JPEG;
        }
        return quality != null ? quality == 100 : settings.get(Keys.SOURCE_COMPRESSION) == Compression.LOSSLESS;
    }

    boolean isExact() {
        return settings.get(WebpSettings.EXACT);
    }

    /** The pixels are RGB, with or without alpha. */
    Coded encode(Pixels pixels) {
        return lossless ? encodeLossless(pixels) : encodeLossy(pixels);
    }

    Coded encodeLossless(Pixels pixels) {
        Picture picture = Picture.of(pixels, isExact());
        boolean alpha = pixels.shape().alpha() && !picture.isOpaque();
        int roundedBits = 5 - settings.get(WebpSettings.NEAR_LOSSLESS) / 20;
        byte[] data = LosslessEncoder.encode(picture, alpha, method, roundedBits);
        return new Coded(List.of(Chunk.of(Chunk.LOSSLESS, data)), alpha);
    }

    private Coded encodeLossy(Pixels pixels) {
        Shape shape = pixels.shape();
        int area = shape.width() * shape.height();
        // The plane, and as pixels its indexes and their residues.
        Job.current().limits().checkMemory(shape.alpha() ? 9L * area : 0, "the alpha of a WebP picture");
        byte[] plane = shape.alpha() ? new byte[area] : null;
        LossyOptions options = new LossyOptions(
                quality,
                method,
                isExact(),
                settings.get(WebpSettings.FILTER_STRENGTH),
                settings.get(WebpSettings.FILTER_SHARPNESS),
                settings.get(WebpSettings.FILTER_TYPE) == 0,
                settings.get(WebpSettings.PARTITIONS));
        Chunk colors = Chunk.of(Chunk.LOSSY, LossyEncoder.encode(pixels, options, plane));
        Chunk alpha = plane == null ? null : AlphaEncoder.encode(plane, shape.width(), settings, method);
        return new Coded(alpha == null ? List.of(colors) : List.of(alpha, colors), alpha != null);
    }
}
