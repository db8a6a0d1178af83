package org.polymagick.internal.codec;

import java.nio.ByteOrder;

/**
 * Numbers of one size with no gaps between them.
 *
 * @param bits 1, 2, 4, 8, 16, 24 or 32
 * @param order whether the first number has the high bits of a byte, and a wide number its high byte first
 */
public record PackedBits(int bits, ByteOrder order) {
    /** With the high end first. */
    public static PackedBits big(int bits) {
        return new PackedBits(bits, ByteOrder.BIG_ENDIAN);
    }

    /** With the low end first. */
    public static PackedBits little(int bits) {
        return new PackedBits(bits, ByteOrder.LITTLE_ENDIAN);
    }

    /** Number {@code index} of the line. */
    public int get(byte[] line, int index) {
        if (bits == 8) {
            return line[index] & 0xFF;
        } else if (bits < 8) {
            return (line[(index * bits) >> 3] >> shift(index)) & ((1 << bits) - 1);
        }
        int value = 0;
        for (int i = 0; i < bits / 8; i++) {
            value |= (line[index * (bits / 8) + place(i)] & 0xFF) << (8 * i);
        }
        return value;
    }

    /** Stores number {@code index} in a line that has 0 there. */
    public void put(byte[] line, int index, int value) {
        if (bits < 8) {
            line[(index * bits) >> 3] |= (byte) (value << shift(index));
        }
        for (int i = 0; i < bits / 8; i++) {
            line[index * (bits / 8) + place(i)] = (byte) (value >> (8 * i));
        }
    }

    /** Where in a number the byte of that significance is. */
    int place(int significance) {
        return order == ByteOrder.BIG_ENDIAN ? bits / 8 - 1 - significance : significance;
    }

    private int shift(int index) {
        int before = (index * bits) & 7;
        return order == ByteOrder.BIG_ENDIAN ? 8 - bits - before : before;
    }
}
