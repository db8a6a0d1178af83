package org.polymagick.internal.codec.webp.lossless;

import java.util.Arrays;
import org.polymagick.internal.kernel.entropy.Huffman;

/** Writes what {@link BitReader} reads. */
final class BitWriter {
    private byte[] bytes = new byte[256];
    private int size;
    private long buffer;
    private int count;

    /** The value must fit in the bits, of which there are at most 31. */
    void write(int value, int bits) {
        buffer |= (long) value << count;
        count += bits;
        if (count >= Integer.SIZE) {
            emit(Integer.BYTES);
        }
    }

    /** Writes one of {@link Huffman#words}. */
    void word(int word) {
        write(word >>> Huffman.LENGTH_BITS, word & Huffman.LENGTH_MASK);
    }

    void flag(boolean set) {
        write(set ? 1 : 0, 1);
    }

    private void emit(int length) {
        if (size + length > bytes.length) {
            bytes = Arrays.copyOf(bytes, size + size / 2);
        }
        for (int i = 0; i < length; i++) {
            bytes[size++] = (byte) buffer;
            buffer >>>= 8;
        }
        count -= 8 * length;
    }

    byte[] finish() {
        emit((count + 7) / 8);
        return Arrays.copyOf(bytes, size);
    }
}
