package org.polymagick.internal.codec.qoi;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Lines;

/** Turns lines of alpha, red, green and blue into QOI's chunks. The lines must come in order. */
final class ChunkEncoder {
    private final int[] seen = new int[Chunks.SLOTS];
    private final ByteBuffer chunks;

    private int previous = Chunks.FIRST_PIXEL;
    private int run;

    ChunkEncoder(int width) {
        this.chunks = ByteBuffer.allocate(Lines.length(width + 1, 5 * Byte.SIZE, 1));
    }

    /** The chunks that the line completes. A run may go on into the next. */
    byte[] encode(byte[] line) {
        for (ByteBuffer pixels = ByteBuffer.wrap(line); pixels.hasRemaining(); ) {
            int pixel = pixels.getInt();
            if (pixel != previous) {
                endRun();
                put(pixel);
                previous = pixel;
            } else if (++run == Chunks.LONGEST_RUN) {
                endRun();
            }
        }
        return drain();
    }

    byte[] finish() {
        endRun();
        chunks.put(Chunks.END.getBytes(StandardCharsets.ISO_8859_1));
        return drain();
    }

    private byte[] drain() {
        byte[] bytes = Bytes.of(chunks.flip());
        chunks.clear();
        return bytes;
    }

    private void endRun() {
        if (run > 0) {
            chunks.put((byte) (Chunks.RUN + run - 1));
            run = 0;
        }
    }

    private void put(int pixel) {
        int slot = Chunks.slot(pixel);
        int red = (byte) ((pixel >> 16) - (previous >> 16));
        int green = (byte) ((pixel >> 8) - (previous >> 8));
        int blue = (byte) (pixel - previous);
        if (seen[slot] == pixel) {
            chunks.put((byte) (Chunks.INDEX + slot));
        } else if ((pixel ^ previous) >>> 24 != 0) {
            chunks.put((byte) Chunks.RGBA).putInt(Integer.rotateLeft(pixel, 8));
        } else if (((red + 2) | (green + 2) | (blue + 2)) >>> 2 == 0) {
            chunks.put((byte) (Chunks.DIFF | ((red + 2) << 4) | ((green + 2) << 2) | (blue + 2)));
        } else if ((green + 32) >>> 6 == 0 && ((red - green + 8) | (blue - green + 8)) >>> 4 == 0) {
            chunks.put((byte) (Chunks.LUMA | (green + 32))).put((byte) (((red - green + 8) << 4) | (blue - green + 8)));
        } else {
            chunks.putInt((Chunks.RGB << 24) | (pixel & 0xFF_FFFF));
        }
        seen[slot] = pixel;
    }
}
