package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;

/** Distinct {@link Rgba} colours, numbered in the order of their coming. Threads may share one that no longer grows. */
public final class ColorSet {
    private long[] colors = new long[16];

    /** Open addressing, at most a quarter full. A slot holds a colour's number plus one. */
    private int[] slots = new int[64];

    private int size;

    public int size() {
        return size;
    }

    public long get(int index) {
        return colors[index];
    }

    /** The colour's number, or -1. */
    public int indexOf(long color) {
        return slots[slotOf(color)] - 1;
    }

    /** The colour's number, which is the next one if the colour is new. */
    public int add(long color) {
        int slot = slotOf(color);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        colors[size++] = color;
        slots[slot] = size;
        if (size == colors.length) {
            grow();
        }
        return size - 1;
    }

    /** Adds colours until there are more than {@code most}, and returns whether all fitted. */
    public boolean addAll(long[] more, int most) {
        for (int i = 0; i < more.length && size <= most; i++) {
            if (i == 0 || more[i] != more[i - 1]) {
                add(more[i]);
            }
        }
        return size <= most;
    }

    public long[] toArray() {
        return Arrays.copyOf(colors, size);
    }

    private int slotOf(long color) {
        int mask = slots.length - 1;
        int slot = (int) ((color * 0x9E37_79B9_7F4A_7C15L) >>> Long.numberOfLeadingZeros(mask));
        while (slots[slot] != 0 && colors[slots[slot] - 1] != color) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        colors = Arrays.copyOf(colors, 2 * size);
        slots = new int[4 * colors.length];
        for (int i = 0; i < size; i++) {
            slots[slotOf(colors[i])] = i + 1;
        }
    }
}
