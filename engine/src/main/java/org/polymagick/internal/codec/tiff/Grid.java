package org.polymagick.internal.codec.tiff;

import java.util.function.IntUnaryOperator;

/**
 * How a page is cut into blocks: strips, which are as wide as the page, or tiles. They are numbered across, then down,
 * then by plane.
 *
 * @param samples the samples in a pixel
 * @param planar whether each sample of a pixel has blocks of its own
 */
record Grid(int width, int height, int blockWidth, int blockHeight, boolean tiled, int samples, boolean planar) {
    /** In bytes. The bits of a line are counted in an int. */
    static final int LONGEST_LINE = 1 << 27;

    int across() {
        return (width - 1) / blockWidth + 1;
    }

    int down() {
        return (height - 1) / blockHeight + 1;
    }

    private int planes() {
        return planar ? samples : 1;
    }

    /** The samples that a block has for each pixel. */
    int stride() {
        return planar ? 1 : samples;
    }

    long count() {
        return (long) across() * down() * planes();
    }

    /** The blocks that one row of pixels runs through. They are its <em>lanes</em>, across and then by plane. */
    int lanes() {
        return across() * planes();
    }

    int index(int blockRow, int lane) {
        return (lane / across() * down() + blockRow) * across() + lane % across();
    }

    /** The rows that blocks hold there. The last strip is cut short, and the last tile is not. */
    int rowsOf(int blockRow) {
        return tiled ? blockHeight : Math.min(blockHeight, height - blockRow * blockHeight);
    }

    /** Whether blocks that are smaller by that factor still meet at whole pixels. */
    boolean isDivisibleBy(int factor) {
        return (across() == 1 || blockWidth % factor == 0) && (down() == 1 || blockHeight % factor == 0);
    }

    Grid reducedBy(int factor) {
        IntUnaryOperator side = length -> (length - 1) / factor + 1;
        return new Grid(
                side.applyAsInt(width),
                side.applyAsInt(height),
                side.applyAsInt(blockWidth),
                side.applyAsInt(blockHeight),
                tiled,
                samples,
                planar);
    }

    long lineBytes(Coding coding) {
        return coding.bytes((long) blockWidth * stride());
    }
}
