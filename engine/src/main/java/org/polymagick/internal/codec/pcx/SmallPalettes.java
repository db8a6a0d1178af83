package org.polymagick.internal.codec.pcx;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polymagick.internal.codec.BitFields;
import org.polymagick.internal.codec.IndexedLayout;

/** The colours of a PCX image with at most 16, whose header may or may not list them. */
final class SmallPalettes {
    private static final int BROWN = 6;

    private SmallPalettes() {}

    static int[] table(byte[] stored, int bits, int planes) {
        int size = 1 << (bits * planes);
        int[] listed = IndexedLayout.table(stored, size, BitFields.RGB);
        if (Arrays.stream(listed).allMatch(color -> color == listed[0])) {
            return size == 2
                    ? IndexedLayout.ramp(2)
                    : IntStream.range(0, size).map(SmallPalettes::ega).toArray();
        }
        boolean cga = bits == 2 && planes == 1 && IntStream.range(4, 12).allMatch(i -> stored[i] == 0);
        return cga ? cga(stored[0] & 0xFF, stored[3]) : listed;
    }

    /** The CGA had any background, and one of two sets of three colours, which might be bright. */
    private static int[] cga(int background, int flags) {
        int first = 2 + ((flags >> 6) & 1) + ((flags & 0x20) != 0 ? 8 : 0);
        return new int[] {ega(background >> 4), ega(first), ega(first + 2), ega(first + 4)};
    }

    /** The standard colours, whose bits stand for bright, red, green and blue. */
    private static int ega(int index) {
        int bright = (index >> 3) * 0x55;
        int green = index == BROWN ? 0x55 : ((index >> 1) & 1) * 0xAA;
        return IndexedLayout.rgb(((index >> 2) & 1) * 0xAA + bright, green + bright, (index & 1) * 0xAA + bright);
    }
}
