package org.polymagick.internal.codec.png;

import java.util.Arrays;

/** The unfiltered scanlines of a file, in order. */
final class Scanlines {
    private final Header header;
    private final ImageData data;
    private byte[] filtered = {};
    private byte[] above = {};
    private int lineBytes;
    private int linesLeft;
    private long pixelsLeft;
    private int width;

    Scanlines(Header header, ImageData data) {
        this.header = header;
        this.data = data;
        this.pixelsLeft = (long) header.width() * header.height();
    }

    /** Starts the picture, or one of the passes of an interlaced one. */
    void startPass(int passWidth, int passHeight) {
        width = passWidth;
        linesLeft = passHeight;
        lineBytes = header.lineBytes(passWidth);
        above = new byte[lineBytes + Unfilter.PADDING];
    }

    /** The next lines, each followed by padding. There are fewer than asked for where the pass or the data ends. */
    byte[][] read(int most) {
        int stride = lineBytes + 1;
        int wanted = Math.min(most, linesLeft) * stride;
        if (filtered.length < wanted + Unfilter.PADDING) {
            filtered = new byte[wanted + Unfilter.PADDING];
        }
        byte[][] lines = new byte[data.read(filtered, wanted) / stride][];
        for (int i = 0; i < lines.length; i++) {
            FilterType filter = FilterType.of(filtered[i * stride]);
            if (filter == null) {
                data.fail("is damaged: a row has an unknown filter");
                return Arrays.copyOf(lines, i);
            }
            lines[i] = new byte[above.length];
            Unfilter.apply(filter, header.pixelBytes(), filtered, i * stride + 1, above, lines[i]);
            above = lines[i];
        }
        linesLeft -= lines.length;
        pixelsLeft -= (long) lines.length * width;
        if (pixelsLeft == 0) {
            data.close();
        }
        return lines;
    }
}
