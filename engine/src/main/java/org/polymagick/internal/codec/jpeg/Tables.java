package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;

/** The quantization and Huffman tables that are in force at some point of a file (B.2.4). */
final class Tables {
    private static final int COUNT = 4;

    private final @Nullable QuantizationTable[] quantization = new QuantizationTable[COUNT];

    /** Those for DC, then those for AC. */
    private final @Nullable HuffmanTable[] codes = new HuffmanTable[2 * COUNT];

    void readQuantization(ByteBuffer payload) {
        while (payload.hasRemaining()) {
            int kind = payload.get() & 0xFF;
            quantization[checked(kind & 15)] =
                    new QuantizationTable(k -> kind > 15 ? payload.getChar() : payload.get() & 0xFF);
        }
    }

    void readCodes(ByteBuffer payload) {
        while (payload.remaining() > HuffmanTable.LONGEST) {
            int kind = payload.get() & 0xFF;
            byte[] counts = new byte[HuffmanTable.LONGEST];
            payload.get(counts);
            int total = 0;
            for (byte count : counts) {
                total += count & 0xFF;
            }
            byte[] symbols = new byte[total];
            payload.get(symbols);
            codes[(kind > 15 ? COUNT : 0) + checked(kind & 15)] = new HuffmanTable(counts, symbols);
        }
    }

    static int checked(int number) {
        if (number >= COUNT) {
            throw Fault.CORRUPT.error("the JPEG file names table " + number + ", but tables go from 0 to 3");
        }
        return number;
    }

    HuffmanTable code(boolean ac, int number) {
        HuffmanTable table = codes[(ac ? COUNT : 0) + checked(number)];
        if (table == null && number > 1) {
            throw Fault.CORRUPT.error("the JPEG file lacks Huffman table " + number);
        }
        return table != null ? table : StandardCodes.of(ac, number);
    }

    QuantizationTable quantization(int number) {
        QuantizationTable table = quantization[number];
        if (table == null) {
            throw Fault.CORRUPT.error("the JPEG file lacks quantization table " + number);
        }
        return table;
    }
}
