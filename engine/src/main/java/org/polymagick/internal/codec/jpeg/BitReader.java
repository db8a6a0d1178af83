package org.polymagick.internal.codec.jpeg;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The bits of a scan. Stuffed zeros (B.1.1.5) are taken out a chunk at a time, so that within a block the next bits are
 * one unaligned load away, with no test for 0xFF or for the end. Past a marker the bits are zeros.
 */
final class BitReader {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    /** Chunks end at multiples of this in the file, so that readers which began apart come to buffer the same bytes. */
    private static final int CHUNK = 2048;

    /** More than any block can take: 64 codes of up to 31 bits, a refinement bit each, and the last load. */
    private static final int BLOCK_BYTES = Block.SIZE * 4 + 2 * Long.BYTES;

    /** The buffer and the index of its next bit, open so that a hot loop can hold them in registers. */
    final byte[] bytes = new byte[CHUNK + 2 * BLOCK_BYTES];

    int position;

    private final ByteBuffer data;
    private int next;
    private int filled;
    private boolean atMarker;

    /** The last position from which a block can be read without a refill. */
    private int safe = -1;

    BitReader(ByteBuffer data, int start) {
        this.data = data;
        this.next = start;
    }

    /** At least 57 bits from that position on, at the top of the result. */
    static long window(byte[] bytes, int position) {
        return (long) LONGS.get(bytes, position >>> 3) << (position & 7);
    }

    long window() {
        return window(bytes, position);
    }

    /** Takes 0 to 31 bits. */
    int take(int count) {
        int value = (int) (window() >>> 1 >>> (Long.SIZE - 1 - count));
        position += count;
        return value;
    }

    /** Makes room to read one block, unless more has been read than there was. */
    boolean prepareBlock() {
        return position <= safe || refill();
    }

    private boolean refill() {
        if (atMarker) {
            return false;
        }
        int used = position >>> 3;
        filled -= used;
        position &= 7;
        System.arraycopy(bytes, used, bytes, 0, filled);
        while (filled <= BLOCK_BYTES && !atMarker) {
            int end = next + Math.min(data.limit() - next, CHUNK - next % CHUNK);
            do {
                copyRun(end);
            } while (next < end && !atMarker);
        }
        if (atMarker) {
            Arrays.fill(bytes, filled, filled + BLOCK_BYTES, (byte) 0);
        }
        safe = Byte.SIZE * (atMarker ? filled : filled - BLOCK_BYTES);
        return true;
    }

    /** Copies up to and with the next 0xFF that is data, or up to the end of the chunk. */
    private void copyRun(int end) {
        int limit = data.limit();
        int run = Marker.findPrefix(data, next, end) - next;
        data.get(next, bytes, filled, run);
        filled += run;
        next += run;
        if (next < end || next == limit) {
            int after = next;
            while (after < limit && data.get(after) == (byte) Marker.PREFIX) {
                after++;
            }
            atMarker = after == limit || data.get(after) != 0;
            if (!atMarker) {
                bytes[filled++] = (byte) Marker.PREFIX;
                next = after + 1;
            }
        }
    }

    /**
     * Names the next bit, after {@link #prepareBlock}. The name grows along the file and does not depend on where the
     * reader began, so two readers that give the same one will read the same bits.
     */
    long place() {
        return ((long) next << Integer.SIZE) - (Byte.SIZE * filled - position);
    }

    /** The index in the file of the next bit, give or take the stuffed zeros of a chunk. */
    int offset() {
        return next - filled + (position >>> 3);
    }

    /** Whether more bits were read than lay before the marker. */
    boolean overran() {
        return position > Byte.SIZE * filled;
    }

    /** Whether whole bytes are left before the marker, other than zeros that pad. */
    boolean hasDataLeft() {
        for (int at = (position + 7) / Byte.SIZE; at < filled; at++) {
            if (bytes[at] != 0) {
                return true;
            }
        }
        return false;
    }

    /** The index in the file of the code of the next marker, or the file's limit. */
    int nextMarker() {
        return Marker.find(data, next);
    }

    /** Drops what is buffered, and goes on from that index in the file. */
    void seek(int index) {
        next = index;
        filled = 0;
        position = 0;
        atMarker = false;
        safe = -1;
    }

    /** Goes on from where another reader of the same file stands. */
    void moveTo(BitReader other) {
        System.arraycopy(other.bytes, 0, bytes, 0, bytes.length);
        position = other.position;
        next = other.next;
        filled = other.filled;
        atMarker = other.atMarker;
        safe = other.safe;
    }
}
