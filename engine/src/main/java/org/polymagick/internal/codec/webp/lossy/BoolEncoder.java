package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;

/** The arithmetic encoder of section 7. */
final class BoolEncoder {
    /** Enough even bits to push out all that is pending, and the byte that a decoder reads ahead. */
    private static final int FLUSH_BITS = 24;

    private byte[] bytes = new byte[256];
    private int size;
    private int low;
    private int range = 255;

    /** How many bits of {@link #low} lie above the 8 that line up with the range. */
    private int pending;

    void write(boolean one, int probability) {
        int split = 1 + (((range - 1) * probability) >> 8);
        if (one) {
            low += split;
            split = range - split;
        }
        int shift = Integer.numberOfLeadingZeros(split) - 24;
        range = split << shift;
        low <<= shift;
        pending += shift;
        if (pending >= 8) {
            emit();
        }
    }

    private void emit() {
        int top = low >> pending;
        low &= (1 << pending) - 1;
        pending -= 8;
        boolean carry = top > 0xFF;
        for (int i = size - 1; carry; i--) {
            carry = ++bytes[i] == 0;
        }
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) top;
    }

    void flag(boolean set) {
        write(set, 128);
    }

    void number(int number, int bits) {
        for (int i = bits - 1; i >= 0; i--) {
            flag(((number >> i) & 1) != 0);
        }
    }

    byte[] finish() {
        number(0, FLUSH_BITS);
        return Arrays.copyOf(bytes, size);
    }
}
