package org.polymagick.internal.kernel.entropy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bits of a stream that comes in pieces. Past its end they are zeros, and {@link #isOverrun} tells. */
final class BitSource {
    private static final int CAPACITY = 1 << 14;

    /** More than the longest header of a block, so that one can be read without a look at the supply. */
    private static final int RESERVE = 1 << 10;

    final byte[] bytes = new byte[CAPACITY + RESERVE];

    /** In bits, from the start of {@link #bytes}. */
    int position;

    private final Supplier<@Nullable ByteBuffer> pieces;
    private @Nullable ByteBuffer piece = ByteBuffer.allocate(0);
    private int size;

    BitSource(Supplier<@Nullable ByteBuffer> pieces) {
        this.pieces = pieces;
    }

    /** Makes the reserve available, or all that is left. */
    void fill() {
        int passed = position >>> 3;
        if (piece == null || size - passed >= RESERVE) {
            return;
        }
        System.arraycopy(bytes, passed, bytes, 0, size - passed);
        size -= passed;
        position &= 7;
        while (piece != null && size < CAPACITY && (piece.hasRemaining() || size < RESERVE)) {
            int count = Math.min(piece.remaining(), CAPACITY - size);
            piece.get(bytes, size, count);
            size += count;
            piece = count > 0 ? piece : pieces.get();
        }
        Arrays.fill(bytes, size, size + RESERVE, (byte) 0);
    }

    /** The last byte from which eight can be read that all belong to the stream. */
    int lastSafeByte() {
        return size - Long.BYTES;
    }

    boolean isOverrun() {
        return position > 8 * size;
    }

    /** Whether the stream ends within the next that many bits. */
    boolean endsWithin(int bits) {
        return piece == null && position + bits > 8 * size;
    }

    /** At least 57 bits. */
    long peek() {
        return Deflate.getLong(bytes, position >>> 3) >>> (position & 7);
    }

    int read(int count) {
        int value = (int) peek() & ((1 << count) - 1);
        position += count;
        return value;
    }

    void skipToByte() {
        position = (position + 7) & -8;
    }

    /** Copies up to {@code most} bytes, and returns how many were at hand. */
    int copy(byte[] out, int at, int most) {
        int count = Math.min(most, size - (position >>> 3));
        System.arraycopy(bytes, position >>> 3, out, at, count);
        position += 8 * count;
        return count;
    }
}
