package org.polymagick.internal.codec.jpeg;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.HexFormat;

/** The typical Huffman tables of K.3, which Motion JPEG frames assume and which have a code for every symbol. */
final class StandardCodes {
    private static final HuffmanTable LUMA_DC = dc("00010501010101010100000000000000");
    private static final HuffmanTable CHROMA_DC = dc("00030101010101010101010000000000");
    private static final HuffmanTable LUMA_AC = ac(
            "0002010303020403050504040000017d",
            "01020300041105122131410613516107227114328191a1082342b1c11552d1f02433627282");
    private static final HuffmanTable CHROMA_AC = ac(
            "00020102040403040705040400010277",
            "000102031104052131061241510761711322328108144291a1b1c109233352f0156272d10a162434e125f1");

    private static final int LARGEST_AC_SIZE = 10;

    private StandardCodes() {}

    /** The table for luma if {@code number} is 0, else for chroma. */
    static HuffmanTable of(boolean ac, int number) {
        if (ac) {
            return number == 0 ? LUMA_AC : CHROMA_AC;
        }
        return number == 0 ? LUMA_DC : CHROMA_DC;
    }

    private static HuffmanTable dc(String counts) {
        return new HuffmanTable(HexFormat.of().parseHex(counts), HexFormat.of().parseHex("000102030405060708090a0b"));
    }

    /** The symbols that are not listed have codes of 16 bits, in rising order. */
    private static HuffmanTable ac(String counts, String shorter) {
        ByteArrayOutputStream symbols = new ByteArrayOutputStream();
        BitSet listed = new BitSet();
        for (byte symbol : HexFormat.of().parseHex(shorter)) {
            symbols.write(symbol);
            listed.set(symbol & 0xFF);
        }
        for (int symbol = 0; symbol < HuffmanTable.SYMBOLS; symbol++) {
            int size = symbol & 15;
            if (size >= 1 && size <= LARGEST_AC_SIZE && !listed.get(symbol)) {
                symbols.write(symbol);
            }
        }
        return new HuffmanTable(HexFormat.of().parseHex(counts), symbols.toByteArray());
    }
}
