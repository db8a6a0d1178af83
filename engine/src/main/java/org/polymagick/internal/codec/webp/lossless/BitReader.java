package org.polymagick.internal.codec.webp.lossless;

import org.polymagick.internal.job.Fault;
import org.polymagick.value.MagickException;

/** Reads bits from the least significant of each byte on. Past the end it reads zeros, and remembers that it did. */
final class BitReader {
    private final byte[] data;
    private int at;
    private long buffer;
    private int count;

    /** The bytes of zeros that the buffer has been given. */
    private long padding;

    BitReader(byte[] data, int from) {
        this.data = data;
        this.at = from;
    }

    /** The next 32 bits, which stay unread. */
    int peek() {
        if (count < Integer.SIZE) {
            refill();
        }
        return (int) buffer;
    }

    private void refill() {
        for (; count <= Long.SIZE - 8; count += 8) {
            if (at < data.length) {
                buffer |= (data[at++] & 0xFFL) << count;
            } else {
                padding++;
            }
        }
    }

    /** Moves past bits that have been peeked at. */
    void skip(int bits) {
        buffer >>>= bits;
        count -= bits;
    }

    int read(int bits) {
        int value = peek() & ((1 << bits) - 1);
        skip(bits);
        return value;
    }

    boolean flag() {
        return read(1) != 0;
    }

    boolean isExhausted() {
        return 8 * padding > count;
    }

    /** The error for something that makes no sense, which may only be because the data ended. */
    MagickException damage(String what) {
        return Fault.CORRUPT.error(
                isExhausted()
                        ? "the WebP file is truncated before its first row"
                        : "the WebP file is damaged: " + what);
    }
}
