package org.polymagick.internal.codec.qoi;

import java.nio.ByteBuffer;
import java.util.function.Supplier;

/** Turns QOI's chunks into rows of pixels, in order. */
final class ChunkDecoder implements Supplier<int[]> {
    private final ByteBuffer data;
    private final int width;
    private final int[] seen = new int[Chunks.SLOTS];
    private int at;
    private int pixel = Chunks.FIRST_PIXEL;
    private int pending;

    /** The data are the chunks alone. */
    ChunkDecoder(ByteBuffer data, int width) {
        this.data = data;
        this.width = width;
    }

    /** How many pixels the chunks stand for. */
    static long count(ByteBuffer data) {
        long pixels = 0;
        for (int at = 0; at < data.limit(); ) {
            int tag = data.get(at) & 0xFF;
            at += Chunks.size(tag);
            pixels += at <= data.limit() ? Chunks.pixels(tag) : 0;
        }
        return pixels;
    }

    /** The next row, with 0 for any pixels that the data lack. */
    @Override
    public int[] get() {
        int[] row = new int[width];
        for (int x = 0; x < width && (pending > 0 || nextChunk()); x++) {
            row[x] = pixel;
            pending--;
        }
        return row;
    }

    private boolean nextChunk() {
        int tag = at < data.limit() ? data.get(at) & 0xFF : 0;
        int size = Chunks.size(tag);
        if (at + size > data.limit()) {
            return false;
        }
        if (tag == Chunks.RGBA) {
            pixel = Integer.rotateRight(data.getInt(at + 1), 8);
        } else if (tag == Chunks.RGB) {
            pixel = (pixel & 0xFF00_0000) | (data.getInt(at) & 0xFF_FFFF);
        } else if (tag < Chunks.DIFF) {
            pixel = seen[tag];
        } else if (tag < Chunks.LUMA) {
            add(((tag >> 4) & 3) - 2, ((tag >> 2) & 3) - 2, (tag & 3) - 2);
        } else if (tag < Chunks.RUN) {
            int green = (tag & 0x3F) - 32;
            int others = data.get(at + 1);
            add(green + ((others >> 4) & 15) - 8, green, green + (others & 15) - 8);
        }
        seen[Chunks.slot(pixel)] = pixel;
        pending = Chunks.pixels(tag);
        at += size;
        return true;
    }

    private void add(int red, int green, int blue) {
        pixel = (pixel & 0xFF00_0000)
                | ((pixel + (red << 16)) & 0xFF_0000)
                | ((pixel + (green << 8)) & 0xFF00)
                | ((pixel + blue) & 0xFF);
    }
}
