package org.polymagick.internal.codec.pict;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Region;

/**
 * What a bitmap's pixels are like.
 *
 * @param packing 1 for none, 2 for three bytes in a pixel, and otherwise runs
 * @param components 4 if 32-bit pixels have alpha
 * @param palette 0xRRGGBB for each index, or nothing for pixels of 16 and 32 bits
 */
record PixelMap(int rowBytes, Region bounds, int packing, int bits, int components, int[] palette) {
    static final int HAS_COLORS = 0x8000;
    static final int UNPACKED = 1;
    static final int THREE_BYTES = 2;
    static final int PLANES = 4;

    private static final int[] WHITE_AND_BLACK = {0xFFFFFF, 0};

    /** Reads the structure, and its colour table unless the pixels are {@code direct}. */
    static PixelMap read(ByteBuffer in, boolean direct) {
        int flagged = in.getChar();
        Region bounds = Operands.rectangle(in);
        if (!direct && flagged < HAS_COLORS) {
            return new PixelMap(flagged, bounds, 0, 1, 1, WHITE_AND_BLACK).checked(false);
        }
        Operands.advance(in, 2);
        int packing = in.getShort();
        // The packed size, the density and the kind of pixel.
        Operands.advance(in, 14);
        int bits = in.getShort();
        int components = in.getShort();
        Operands.advance(in, 14);
        int[] palette = direct ? new int[0] : palette(in);
        return new PixelMap(flagged % HAS_COLORS, bounds, packing, bits, components, palette).checked(direct);
    }

    private static int[] palette(ByteBuffer in) {
        Operands.advance(in, Integer.BYTES);
        // A device's table is in the order of its indexes, and the numbers in it mean nothing.
        boolean inOrder = in.getShort() < 0;
        int last = in.getShort();
        int[] palette = new int[1 << Byte.SIZE];
        for (int i = 0; i <= last; i++) {
            int index = in.getChar();
            palette[(inOrder ? i : index) % palette.length] =
                    in.getChar() >> 8 << 16 | in.getChar() >> 8 << 8 | in.getChar() >> 8;
        }
        return palette;
    }

    private PixelMap checked(boolean direct) {
        boolean known = direct ? bits == Short.SIZE || bits == Integer.SIZE : bits > 0 && Byte.SIZE % bits == 0;
        if (!known || bounds.isEmpty() || (bits < Integer.SIZE && rowBytes * 8 < bounds.width() * bits)) {
            throw Fault.CORRUPT.error("the PICT file states a bitmap of " + bounds.width() + "x" + bounds.height()
                    + " pixels of " + bits + " bits, in rows of " + rowBytes + " bytes");
        }
        return this;
    }

    boolean hasAlpha() {
        return bits == Integer.SIZE && components == 4 && packing != THREE_BYTES;
    }

    boolean isGray() {
        return palette.length > 0 && Arrays.stream(palette).allMatch(color -> color == (color & 0xFF) * 0x010101);
    }
}
