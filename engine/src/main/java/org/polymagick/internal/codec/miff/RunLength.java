package org.polymagick.internal.codec.miff;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Packets of a pixel and one less than the times that it repeats. In old files a run may go on into the next row. */
final class RunLength {
    private static final int LONGEST = 256;

    private RunLength() {}

    /** Moves past the packets for {@code wanted} pixels, and returns how many pixels there were. */
    static long skip(ByteBuffer in, int pixelBytes, long wanted) {
        long pixels = 0;
        while (pixels < wanted && in.remaining() > pixelBytes) {
            pixels += Byte.toUnsignedInt(in.position(in.position() + pixelBytes).get()) + 1;
        }
        if (pixels < wanted) {
            in.position(in.limit());
        }
        return pixels;
    }

    static InputStream expanding(ByteBuffer packets, int pixelBytes) {
        return new InputStream() {
            private final byte[] pixel = new byte[pixelBytes];
            private int bytesLeft;

            @Override
            public int read() {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] out, int at, int wanted) {
                if (bytesLeft == 0 && packets.remaining() > pixelBytes) {
                    bytesLeft =
                            pixelBytes * (Byte.toUnsignedInt(packets.get(pixel).get()) + 1);
                }
                int count = Math.min(wanted, bytesLeft);
                for (int i = 0; i < count; i++) {
                    out[at + i] = pixel[Math.floorMod(-bytesLeft--, pixelBytes)];
                }
                return count == 0 && wanted > 0 ? -1 : count;
            }
        };
    }

    /** The packets of one row. */
    static byte[] pack(byte[] row, int pixelBytes) {
        ByteArrayOutputStream packets = new ByteArrayOutputStream();
        int at = 0;
        while (at < row.length) {
            int end = at + pixelBytes;
            while (end < row.length
                    && end - at < LONGEST * pixelBytes
                    && Arrays.equals(row, at, at + pixelBytes, row, end, end + pixelBytes)) {
                end += pixelBytes;
            }
            packets.write(row, at, pixelBytes);
            packets.write((end - at) / pixelBytes - 1);
            at = end;
        }
        return packets.toByteArray();
    }
}
