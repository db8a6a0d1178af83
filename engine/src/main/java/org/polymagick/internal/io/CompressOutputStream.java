package org.polymagick.internal.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes the {@code .Z} format of Unix {@code compress}, which Commons Compress only reads: LZW with codes of 9 to 16
 * bits, low bit first. The table is never cleared, and each width is used for a multiple of eight codes, so the format's
 * padding never arises.
 */
final class CompressOutputStream extends OutputStream {
    private static final int WIDEST = 16;
    private static final int BLOCK_MODE = 0x80;
    private static final int NO_PREFIX = -1;

    private final OutputStream out;
    private final Map<Integer, Integer> codes = new HashMap<>();

    /** 256 is the code that would clear the table. */
    private int nextCode = 257;

    private int width = 9;
    private int prefix = NO_PREFIX;
    private int pending;
    private int pendingBits;

    CompressOutputStream(OutputStream out) throws IOException {
        this.out = out;
        out.write(new byte[] {0x1F, (byte) 0x9D, (byte) (BLOCK_MODE | WIDEST)});
    }

    @Override
    public void write(int value) throws IOException {
        int symbol = value & 0xFF;
        Integer longer = prefix == NO_PREFIX ? Integer.valueOf(symbol) : codes.get((prefix << 8) | symbol);
        if (longer != null) {
            prefix = longer;
            return;
        }
        emit(prefix);
        if (nextCode < (1 << WIDEST)) {
            width += nextCode == (1 << width) ? 1 : 0;
            codes.put((prefix << 8) | symbol, nextCode++);
        }
        prefix = symbol;
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            write(bytes[from + i]);
        }
    }

    private void emit(int code) throws IOException {
        pending |= code << pendingBits;
        for (pendingBits += width; pendingBits >= 8; pendingBits -= 8) {
            out.write(pending);
            pending >>>= 8;
        }
    }

    @Override
    public void close() throws IOException {
        if (prefix != NO_PREFIX) {
            emit(prefix);
        }
        if (pendingBits > 0) {
            out.write(pending);
        }
        out.close();
    }
}
