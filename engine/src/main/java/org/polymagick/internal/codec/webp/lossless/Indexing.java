package org.polymagick.internal.codec.webp.lossless;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Replaces up to 256 colours by indexes, in green. With 16 or fewer, several indexes share a pixel. */
final class Indexing implements Transform {
    private static final int MOST_COLORS = 256;
    private static final int SLOT_BITS = 11;

    private final int width;
    private final int[] colors;

    /** The logarithm of the number of indexes in a pixel. */
    private final int bundling;

    /** A hash table of each colour's index plus 1. */
    private final int[] slots = new int[1 << SLOT_BITS];

    private Indexing(int width, int[] colors) {
        this.width = width;
        this.colors = colors;
        this.bundling = colors.length <= 2 ? 3 : colors.length <= 4 ? 2 : colors.length <= 16 ? 1 : 0;
        for (int i = 0; i < colors.length; i++) {
            slots[slotOf(colors[i], slots, colors)] = i + 1;
        }
    }

    static Indexing read(BitReader in, int width) {
        int[] colors = EntropyDecoder.readPicture(in, 1 + in.read(8), 1).pixels;
        for (int i = 1; i < colors.length; i++) {
            colors[i] = Argb.add(colors[i - 1], colors[i]);
        }
        return new Indexing(width, colors);
    }

    /** With the picture's colours in order, or null if it has too many. */
    static @Nullable Indexing fitted(Picture picture) {
        int[] slots = new int[1 << SLOT_BITS];
        int[] colors = new int[MOST_COLORS];
        int count = 0;
        for (int pixel : picture.pixels) {
            int slot = slotOf(pixel, slots, colors);
            if (slots[slot] == 0) {
                if (count == MOST_COLORS) {
                    return null;
                }
                colors[count++] = pixel;
                slots[slot] = count;
            }
        }
        Arrays.sort(colors, 0, count);
        return new Indexing(picture.width, Arrays.copyOf(colors, count));
    }

    /** The slot that holds the colour, or the empty one where it belongs. */
    private static int slotOf(int color, int[] slots, int[] colors) {
        int slot = Argb.hash(color, SLOT_BITS);
        while (slots[slot] != 0 && colors[slots[slot] - 1] != color) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    boolean isBundled() {
        return bundling > 0;
    }

    int codedWidth() {
        return Picture.tiles(width, bundling);
    }

    @Override
    public void write(BitWriter out) {
        out.write(INDEXING, 2);
        out.write(colors.length - 1, 8);
        Picture steps = new Picture(colors.length, 1);
        Arrays.setAll(steps.pixels, i -> Argb.subtract(colors[i], i == 0 ? 0 : colors[i - 1]));
        EntropyEncoder.writeParameters(out, steps);
    }

    @Override
    public Picture apply(Picture picture) {
        Picture indexes = new Picture(codedWidth(), picture.height);
        for (int y = 0; y < picture.height; y++) {
            for (int x = 0; x < width; x++) {
                int index = slots[slotOf(picture.pixels[y * width + x], slots, colors)] - 1;
                indexes.pixels[y * indexes.width + (x >> bundling)] |= Argb.BLACK | index << shiftAt(x);
            }
        }
        return indexes;
    }

    /** Goes from the right, so that no bundle is overwritten before it is used. A stray index is transparent. */
    @Override
    public void undo(int[] row, int y) {
        int mask = (1 << (8 >> bundling)) - 1;
        for (int x = width - 1; x >= 0; x--) {
            int index = (row[x >> bundling] >> shiftAt(x)) & mask;
            row[x] = index < colors.length ? colors[index] : 0;
        }
    }

    private int shiftAt(int x) {
        return 8 + (x & ((1 << bundling) - 1)) * (8 >> bundling);
    }
}
