package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;

/** Differences between neighbours, which compress better than samples. The ordinal is one less than a file's value. */
enum Predictor {
    NONE,
    /** Of whole samples (TIFF 6.0, section 14). */
    HORIZONTAL,
    /** Of bytes, after those of each significance are gathered (TIFF Technical Note 3). */
    FLOATING_POINT;

    boolean suits(Coding coding) {
        return switch (this) {
            case NONE -> true;
            case HORIZONTAL -> coding.bits() >= Byte.SIZE && Integer.bitCount(coding.bits()) == 1;
            case FLOATING_POINT -> coding.isFloat();
        };
    }

    /** Turns a line with that many samples in a pixel into differences. The scratch array is as long. */
    void apply(byte[] line, Coding coding, int stride, byte[] scratch) {
        int size = coding.bits() / Byte.SIZE;
        if (this == FLOATING_POINT) {
            int count = line.length / size;
            System.arraycopy(line, 0, scratch, 0, line.length);
            for (int rank = 0; rank < size; rank++) {
                for (int i = 0; i < count; i++) {
                    line[rank * count + i] = scratch[coding.byteOf(i, rank)];
                }
            }
        }
        if (this == FLOATING_POINT || (this == HORIZONTAL && size == 1)) {
            for (int i = line.length - 1; i >= stride; i--) {
                line[i] -= line[i - stride];
            }
        } else if (this == HORIZONTAL) {
            for (int i = line.length / size - 1; i >= stride; i--) {
                coding.store(line, i, coding.stored(line, i) - coding.stored(line, i - stride));
            }
        }
    }

    /** Turns differences into samples again. */
    void undo(byte[] line, Coding coding, int stride, byte[] scratch) {
        int size = coding.bits() / Byte.SIZE;
        if (this == FLOATING_POINT || (this == HORIZONTAL && size == 1)) {
            sumBytes(line, stride);
        } else if (this == HORIZONTAL && size == Short.BYTES) {
            sumShorts(ByteBuffer.wrap(line).order(coding.order()), 2 * stride);
        } else if (this == HORIZONTAL) {
            for (int i = stride; i < line.length / size; i++) {
                coding.store(line, i, coding.stored(line, i) + coding.stored(line, i - stride));
            }
        }
        if (this == FLOATING_POINT) {
            int count = line.length / size;
            System.arraycopy(line, 0, scratch, 0, line.length);
            for (int rank = 0; rank < size; rank++) {
                for (int i = 0; i < count; i++) {
                    line[coding.byteOf(i, rank)] = scratch[rank * count + i];
                }
            }
        }
    }

    /** Channel by channel, so that the sum stays in a register. */
    private static void sumBytes(byte[] line, int stride) {
        for (int channel = 0; channel < stride; channel++) {
            int sum = 0;
            for (int i = channel; i < line.length; i += stride) {
                sum += line[i];
                line[i] = (byte) sum;
            }
        }
    }

    private static void sumShorts(ByteBuffer line, int step) {
        for (int first = 0; first < step; first += Short.BYTES) {
            int sum = 0;
            for (int at = first; at < line.limit(); at += step) {
                sum += line.getShort(at);
                line.putShort(at, (short) sum);
            }
        }
    }
}
