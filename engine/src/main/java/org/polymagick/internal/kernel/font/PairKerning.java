package org.polymagick.internal.kernel.font;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.TTFTable;
import org.apache.fontbox.ttf.TrueTypeFont;

/**
 * The pair adjustments of a {@code GPOS} table's "kern" feature. Most new fonts keep their kerning only there, and FontBox
 * does not read it. Offsets are those of the OpenType specification's chapters "GPOS" and "Common Table Formats".
 */
final class PairKerning implements IntBinaryOperator {
    private static final int KERN = 0x6B65726E;
    private static final int PAIR_ADJUSTMENT = 2;
    private static final int EXTENSION = 9;
    private static final int X_ADVANCE = 4;

    private final ByteBuffer table;

    /** For each lookup, where its subtables start. */
    private final List<int[]> lookups = new ArrayList<>();

    /** The font's kerning between two glyph numbers, in its own units. */
    static IntBinaryOperator of(TrueTypeFont font) throws IOException {
        KerningSubtable old =
                font.getKerning() == null ? null : font.getKerning().getHorizontalKerningSubtable();
        TTFTable positions = font.getTableMap().get("GPOS");
        if (old != null) {
            return old::getKerning;
        }
        return positions == null ? (first, second) -> 0 : new PairKerning(font.getTableBytes(positions));
    }

    PairKerning(byte[] gpos) {
        table = ByteBuffer.wrap(gpos);
        int features = word(6);
        BitSet wanted = new BitSet();
        for (int i = 0; i < word(features); i++) {
            int record = features + 2 + 6 * i;
            int feature = features + word(record + 4);
            for (int j = 0; doubleWord(record) == KERN && j < word(feature + 2); j++) {
                wanted.set(word(feature + 4 + 2 * j));
            }
        }
        int list = word(8);
        wanted.stream()
                .filter(index -> index < word(list))
                .forEach(index -> lookups.add(subtables(list + word(list + 2 + 2 * index))));
    }

    private int[] subtables(int lookup) {
        IntStream starts = IntStream.range(0, word(lookup + 4)).map(i -> lookup + word(lookup + 6 + 2 * i));
        return switch (word(lookup)) {
            case PAIR_ADJUSTMENT -> starts.toArray();
            case EXTENSION ->
                starts.filter(at -> word(at + 2) == PAIR_ADJUSTMENT)
                        .map(at -> at + doubleWord(at + 4))
                        .toArray();
            default -> new int[0];
        };
    }

    @Override
    public int applyAsInt(int first, int second) {
        int sum = 0;
        for (int[] subtables : lookups) {
            for (int subtable : subtables) {
                int values = values(subtable, first, second);
                if (values >= 0) {
                    int format = word(subtable + 4);
                    sum += (format & X_ADVANCE) == 0 ? 0 : (short) word(values + valueBytes(format & 3));
                    break;
                }
            }
        }
        return sum;
    }

    /** Where the subtable keeps the pair's values, or -1. */
    private int values(int subtable, int first, int second) {
        int covered = coverageIndex(subtable + word(subtable + 2), first);
        int size = valueBytes(word(subtable + 4)) + valueBytes(word(subtable + 6));
        if (covered < 0) {
            return -1;
        } else if (word(subtable) == 1) {
            int pair = search(subtable + word(subtable + 10 + 2 * covered), 2 + size, 0, second);
            return pair < 0 ? -1 : pair + 2;
        }
        int row = classOf(subtable + word(subtable + 8), first);
        int column = classOf(subtable + word(subtable + 10), second);
        return subtable + 16 + (row * word(subtable + 14) + column) * size;
    }

    private int coverageIndex(int coverage, int glyph) {
        if (word(coverage) == 1) {
            int at = search(coverage + 2, 2, 0, glyph);
            return at < 0 ? -1 : (at - coverage - 4) / 2;
        }
        int range = search(coverage + 2, 6, 2, glyph);
        return range < 0 ? -1 : word(range + 4) + glyph - word(range);
    }

    private int classOf(int classes, int glyph) {
        if (word(classes) == 1) {
            int index = glyph - word(classes + 2);
            return index >= 0 && index < word(classes + 4) ? word(classes + 6 + 2 * index) : 0;
        }
        int range = search(classes + 2, 6, 2, glyph);
        return range < 0 ? 0 : word(range + 4);
    }

    /** In a count and that many sorted records, the one whose first and last glyph (at {@code last}) enclose this, or -1. */
    private int search(int list, int recordBytes, int last, int glyph) {
        int low = 0;
        int high = word(list) - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int record = list + 2 + middle * recordBytes;
            if (glyph < word(record)) {
                high = middle - 1;
            } else if (glyph > word(record + last)) {
                low = middle + 1;
            } else {
                return record;
            }
        }
        return -1;
    }

    private static int valueBytes(int format) {
        return 2 * Integer.bitCount(format & 0xFF);
    }

    /** Outside the table it is 0, so a damaged offset leads to an empty list. */
    private int word(int at) {
        return at < 0 || at > table.limit() - 2 ? 0 : table.getChar(at);
    }

    private int doubleWord(int at) {
        return word(at) << 16 | word(at + 2);
    }
}
