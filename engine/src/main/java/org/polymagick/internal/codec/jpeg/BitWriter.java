package org.polymagick.internal.codec.jpeg;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;

/**
 * Gathers the codes of a scan, or of a part of one. Zeros are stuffed (B.1.1.5) only as the bytes leave, so a symbol
 * costs no test for 0xFF, and parts that were coded at the same time can be joined at any bit.
 */
final class BitWriter extends SymbolSink {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int LENGTH_BITS = 5;
    private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

    /** More than any block can take, with the last store. */
    private static final int BLOCK_BYTES = Block.SIZE * Integer.BYTES + Long.BYTES;

    /** By table and symbol, the code above its length. */
    private final int[] codes;

    private byte[] plain = new byte[32 * BLOCK_BYTES];

    /** How many bits {@link #plain} has. The last 64 of them are also in {@link #recent}. */
    private int position;

    private long recent;

    BitWriter(Map<Integer, HuffmanTable> tables) {
        this(new int[TABLES * HuffmanTable.SYMBOLS]);
        tables.forEach((number, table) -> table.forEachCode((symbol, code, length) ->
                codes[number * HuffmanTable.SYMBOLS + symbol] = code << LENGTH_BITS | length));
    }

    private BitWriter(int[] codes) {
        this.codes = codes;
    }

    /** An empty writer with the same codes. */
    BitWriter part() {
        return new BitWriter(codes);
    }

    @Override
    void symbol(int table, int symbol, int bits, int count) {
        int code = codes[table * HuffmanTable.SYMBOLS + symbol];
        bits((code >> LENGTH_BITS) << count | bits, (code & LENGTH_MASK) + count);
    }

    @Override
    void bits(int bits, int count) {
        reserve();
        recent = recent << count | Integer.toUnsignedLong(bits);
        position = store(plain, position, recent, count);
    }

    /** {@link CodedRow#FULL} stands for a symbol that no sequential table has, so it takes no bits. */
    @Override
    int block(int table, short[] tokens, int start) {
        reserve();
        int first = table * HuffmanTable.SYMBOLS;
        long bits = recent;
        int end = position;
        int at = start;
        int token;
        do {
            token = tokens[at++];
            int value = CodedRow.value(token);
            int size = sizeOf(value);
            int code = codes[first + (CodedRow.run(token) << 4 | size)];
            int count = (code & LENGTH_MASK) + size;
            bits = bits << count | ((code >> LENGTH_BITS) << size | bitsOf(value, size));
            end = store(plain, end, bits, count);
        } while (!CodedRow.closes(token));
        recent = bits;
        position = end;
        return at;
    }

    /** Stores the last {@code count} of the bits at that position, with the others of its byte. Returns their end. */
    private static int store(byte[] bytes, int position, long bits, int count) {
        LONGS.set(bytes, position >>> 3, bits << -((position & 7) + count));
        return position + count;
    }

    private void reserve() {
        if ((position >>> 3) + BLOCK_BYTES > plain.length) {
            plain = Arrays.copyOf(plain, 2 * plain.length);
        }
    }

    /** Adds the bits of a part. */
    void append(BitWriter part) {
        int whole = part.position & -Integer.SIZE;
        for (int at = 0; at < whole; at += Integer.SIZE) {
            bits((int) ((long) LONGS.get(part.plain, at >>> 3) >>> Integer.SIZE), Integer.SIZE);
        }
        int rest = part.position - whole;
        bits((int) part.recent & ((1 << rest) - 1), rest);
    }

    /** Fills the last byte with ones. */
    void pad() {
        int padding = -position & 7;
        bits((1 << padding) - 1, padding);
    }

    /** Hands over the whole bytes so far, stuffed. */
    byte[] drain() {
        int filled = position >>> 3;
        ByteBuffer view = ByteBuffer.wrap(plain);
        byte[] stuffed = new byte[filled + filled / 64];
        int length = 0;
        for (int from = 0; from < filled; ) {
            int end = Math.min(filled, Marker.findPrefix(view, from, filled) + 1);
            if (length + end - from >= stuffed.length) {
                stuffed = Arrays.copyOf(stuffed, 2 * filled + 1);
            }
            System.arraycopy(plain, from, stuffed, length, end - from);
            length += end - from + (plain[end - 1] == (byte) Marker.PREFIX ? 1 : 0);
            from = end;
        }
        position &= 7;
        return Arrays.copyOf(stuffed, length);
    }
}
