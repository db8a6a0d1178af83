package org.polymagick.internal.codec.jpeg;

import java.io.ByteArrayOutputStream;
import org.polymagick.internal.job.Fault;

/** A Huffman code as a file states it (B.2.4.2): how many codes have each length, and their symbols in order. */
final class HuffmanTable {
    static final int LONGEST = 16;
    static final int SYMBOLS = 256;

    /** The AC symbol for sixteen zeros. Any other has a run of zeros above the size of the value that follows. */
    static final int SIXTEEN_ZEROS = 0xF0;

    private final byte[] counts;
    private final byte[] symbols;

    /** Takes the arrays, and refuses counts that no prefix code has. */
    HuffmanTable(byte[] counts, byte[] symbols) {
        this.counts = counts;
        this.symbols = symbols;
        int free = 1;
        for (byte count : counts) {
            free = 2 * free - (count & 0xFF);
            if (free < 0) {
                throw Fault.CORRUPT.error("a JPEG Huffman table has more codes than their lengths allow");
            }
        }
    }

    /** Takes one code. */
    @FunctionalInterface
    interface CodeVisitor {
        void accept(int symbol, int code, int length);
    }

    /** Visits the codes from the shortest to the longest (C.2). */
    void forEachCode(CodeVisitor visitor) {
        int code = 0;
        int index = 0;
        for (int length = 1; length <= LONGEST; length++, code <<= 1) {
            for (int i = 0; i < (counts[length - 1] & 0xFF); i++) {
                visitor.accept(symbols[index++] & 0xFF, code++, length);
            }
        }
    }

    /** The counts and the symbols, as in a DHT segment. */
    void writeTo(ByteArrayOutputStream out) {
        out.writeBytes(counts);
        out.writeBytes(symbols);
    }
}
