package org.polymagick.internal.codec.jpeg;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/** Writes the codes of a scan. Zeros are stuffed (B.1.1.5) a buffer at a time, so a symbol costs no test for 0xFF. */
final class BitWriter extends SymbolSink {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int CHUNK = 8192;
    private static final int LENGTH_BITS = 5;

    private final OutputStream out;

    /** By table and symbol, the code above its length. */
    private final int[] codes = new int[TABLES * HuffmanTable.SYMBOLS];

    private final byte[] plain = new byte[CHUNK + 2 * Long.BYTES];
    private final byte[] stuffed = new byte[2 * plain.length];
    private int filled;

    /** The bits of the byte that is not yet whole are the lowest {@link #pending} of these. */
    private long recent;

    private int pending;

    /** A failure of {@code out} is thrown as an {@link UncheckedIOException}. */
    BitWriter(Map<Integer, HuffmanTable> tables, OutputStream out) {
        this.out = out;
        tables.forEach((number, table) -> table.forEachCode((symbol, code, length) ->
                codes[number * HuffmanTable.SYMBOLS + symbol] = code << LENGTH_BITS | length));
    }

    @Override
    void symbol(int table, int symbol, int bits, int count) {
        int code = codes[(table * HuffmanTable.SYMBOLS + symbol) & (TABLES * HuffmanTable.SYMBOLS - 1)];
        bits((code >> LENGTH_BITS) << count | bits, (code & ((1 << LENGTH_BITS) - 1)) + count);
    }

    @Override
    void bits(int bits, int count) {
        int total = pending + count;
        recent = recent << count | Integer.toUnsignedLong(bits);
        LONGS.set(plain, filled, recent << (Long.SIZE - total));
        filled += total >>> 3;
        pending = total & 7;
        if (filled >= CHUNK) {
            flush();
        }
    }

    /** Fills the last byte with ones, and writes what is left. */
    void finish() {
        int padding = -pending & 7;
        bits((1 << padding) - 1, padding);
        flush();
    }

    private void flush() {
        ByteBuffer view = ByteBuffer.wrap(plain);
        int length = 0;
        for (int from = 0; from < filled; ) {
            int end = Math.min(filled, Marker.findPrefix(view, from, filled) + 1);
            System.arraycopy(plain, from, stuffed, length, end - from);
            length += end - from;
            if (plain[end - 1] == (byte) Marker.PREFIX) {
                stuffed[length++] = 0;
            }
            from = end;
        }
        filled = 0;
        try {
            out.write(stuffed, 0, length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
