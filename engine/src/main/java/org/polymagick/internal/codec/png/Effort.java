package org.polymagick.internal.codec.png;

import java.util.Objects;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Compression;

/**
 * How scanlines are filtered and deflated.
 *
 * @param forcedStrategy one of the strategies of zlib, or null to choose one for each strip
 * @param filter the filter of every line, or null to choose one for each
 */
record Effort(
        int level,
        @Nullable Integer forcedStrategy,
        @Nullable FilterType filter) {
    /** Up to this size even the slowest level is quick. */
    private static final int SMALL_BYTES = 1 << 16;

    /** What the png:compression attributes say, and for the rest what the quality does. */
    static Effort of(Image image, Header header) {
        Effort usual = ofQuality(image, header);
        Integer strategy = image.find(PngSettings.STRATEGY);
        Integer filter = image.find(PngSettings.FILTER);
        return new Effort(
                Objects.requireNonNullElse(image.find(PngSettings.LEVEL), usual.level),
                strategy != null ? strategy : usual.forcedStrategy,
                filter != null ? FilterType.of(filter) : usual.filter);
    }

    /**
     * The tens of the quality are zlib's level, where 0 is Huffman coding alone. Units of 1 to 4 name a filter, and any
     * other leaves the choice open. A quality of 0 is none.
     */
    private static Effort ofQuality(Image image, Header header) {
        int quality = Objects.requireNonNullElse(image.find(Keys.QUALITY), 0);
        // Differences between indexes, or between bytes that hold several pixels, mean nothing.
        boolean predictable = header.type() != ColorType.PALETTE && header.depth() >= 8;
        FilterType named = quality % 10 == 0 ? null : FilterType.of(quality % 10);
        FilterType filter = named != null || predictable ? named : FilterType.NONE;
        if (quality == 0 && image.find(Keys.COMPRESSION) == Compression.NONE) {
            return new Effort(Deflater.NO_COMPRESSION, null, FilterType.NONE);
        } else if (quality == 0) {
            boolean small = (long) header.lineBytes(header.width()) * header.height() <= SMALL_BYTES;
            return new Effort(small ? 8 : predictable ? Deflater.DEFAULT_COMPRESSION : 7, null, filter);
        }
        return quality < 10
                ? new Effort(Deflater.BEST_SPEED, Deflater.HUFFMAN_ONLY, filter)
                : new Effort(Math.min(Deflater.BEST_COMPRESSION, quality / 10), null, filter);
    }

    /** Whether nothing names a setting of zlib's, so that our own, quicker compressor can serve. */
    boolean isFree() {
        return level == Deflater.DEFAULT_COMPRESSION && forcedStrategy == null;
    }

    /** Among residues, short matches are mostly chance and cost more than they save. */
    int shortestMatch(boolean residues) {
        return residues ? 7 : 4;
    }

    /** The same in the terms of zlib. */
    int strategy(boolean residues) {
        return forcedStrategy != null ? forcedStrategy : residues ? Deflater.FILTERED : Deflater.DEFAULT_STRATEGY;
    }
}
