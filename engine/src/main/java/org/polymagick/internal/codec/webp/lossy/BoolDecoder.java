package org.polymagick.internal.codec.webp.lossy;

/** The arithmetic decoder of section 7. Past the end of its bytes it reads zeros, and remembers that it did. */
final class BoolDecoder {
    private final byte[] data;
    private final int end;
    private int at;
    private long value;
    private int range = 255;

    /** How many bits of {@link #value} lie below the 8 that are compared with the range. */
    private int spare = -8;

    private boolean exhausted;

    BoolDecoder(byte[] data, int from, int length) {
        this.data = data;
        this.at = from;
        this.end = (int) Math.min(data.length, (long) from + length);
    }

    boolean isExhausted() {
        return exhausted;
    }

    boolean read(int probability) {
        if (spare < 0) {
            refill();
        }
        int split = 1 + (((range - 1) * probability) >> 8);
        long scaled = (long) split << spare;
        boolean one = value >= scaled;
        if (one) {
            value -= scaled;
            split = range - split;
        }
        int shift = Integer.numberOfLeadingZeros(split) - 24;
        range = split << shift;
        spare -= shift;
        return one;
    }

    private void refill() {
        exhausted = at >= end;
        do {
            value = (value << 8) | (at < end ? data[at++] & 0xFF : 0);
            spare += 8;
        } while (spare < 40 && at < end);
    }

    int bit(int probability) {
        return read(probability) ? 1 : 0;
    }

    boolean flag() {
        return read(128);
    }

    int number(int bits) {
        int number = 0;
        for (int i = 0; i < bits; i++) {
            number = 2 * number + bit(128);
        }
        return number;
    }

    /** A flag and, if that is set, a magnitude and a sign; else 0. */
    int optionalSigned(int bits) {
        if (!flag()) {
            return 0;
        }
        int magnitude = number(bits);
        return flag() ? -magnitude : magnitude;
    }
}
