package org.polymagick.internal.codec.png;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Arithmetic on several bytes in one register. Each byte is a lane, and no carry passes from one to the next. */
final class ByteLanes {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long TOP_BITS = 0x8080_8080_8080_8080L;

    /** The low byte, and the sign, of each of four 16-bit lanes. */
    private static final long WIDE_BYTES = 0x00FF_00FF_00FF_00FFL;

    private static final long WIDE_SIGNS = 0x8000_8000_8000_8000L;

    private ByteLanes() {}

    static int getInt(byte[] bytes, int at) {
        return (int) INTS.get(bytes, at);
    }

    static void setInt(byte[] bytes, int at, int lanes) {
        INTS.set(bytes, at, lanes);
    }

    static long getLong(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    static void setLong(byte[] bytes, int at, long lanes) {
        LONGS.set(bytes, at, lanes);
    }

    /** The differences, modulo 256. */
    static long subtract(long a, long b) {
        return ((a | TOP_BITS) - (b & ~TOP_BITS)) ^ ((a ^ ~b) & TOP_BITS);
    }

    /** The sum of the absolute values of eight signed bytes. */
    static int sumOfMagnitudes(long lanes) {
        long negative = (lanes & TOP_BITS) >>> 7;
        long magnitudes = (lanes ^ (negative * 0xFF)) + negative;
        return (int) (((lowBytes(magnitudes) + lowBytes(magnitudes >>> 8)) * 0x0001_0001_0001_0001L) >>> 48);
    }

    /** The sums, modulo 256. */
    static long add(long a, long b) {
        return ((a & ~TOP_BITS) + (b & ~TOP_BITS)) ^ ((a ^ b) & TOP_BITS);
    }

    /** The means, rounded down. */
    static long mean(long a, long b) {
        return (a & b) + (((a ^ b) >>> 1) & ~TOP_BITS);
    }

    /** Four bytes in 16-bit lanes, which leaves room for sums and signs. The lanes are in no useful order. */
    static long widen(int lanes) {
        long bytes = Integer.toUnsignedLong(lanes);
        return lowBytes(bytes | (bytes << 24));
    }

    /** The inverse of {@link #widen}. */
    static int narrow(long wide) {
        return (int) (wide | (wide >>> 24));
    }

    /** Wide lanes, modulo 256. */
    static long lowBytes(long wide) {
        return wide & WIDE_BYTES;
    }

    /**
     * Paeth's predictor in wide lanes, without a branch. Of the three, the nearest to {@code left + up - corner} is the
     * corner while that lies in the middle third between the other two, and else the one farther from the corner.
     */
    static long paeth(long left, long up, long corner) {
        long swap = (left ^ up) & notNegative((left | WIDE_SIGNS) - up);
        long low = left ^ swap;
        long high = up ^ swap;
        long sum = left + up;
        long triple = 3 * corner;
        long choice = corner ^ ((corner ^ low) & notNegative((triple | WIDE_SIGNS) - sum - high));
        return choice ^ ((choice ^ high) & notNegative((sum | WIDE_SIGNS) - triple + low));
    }

    /** Paeth's predictor for eight bytes. */
    static long paethOfBytes(long left, long up, long corner) {
        if (up == corner) {
            return left;
        }
        return paeth(lowBytes(left), lowBytes(up), lowBytes(corner))
                | (paeth(lowBytes(left >>> 8), lowBytes(up >>> 8), lowBytes(corner >>> 8)) << 8);
    }

    /** A mask of the lanes in which a difference, which began with its sign bit set, did not borrow that bit. */
    private static long notNegative(long difference) {
        long signs = difference & WIDE_SIGNS;
        return signs - (signs >>> 15);
    }
}
