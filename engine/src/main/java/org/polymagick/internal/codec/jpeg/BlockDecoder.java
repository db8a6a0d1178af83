package org.polymagick.internal.codec.jpeg;

/**
 * Decodes whole blocks of one component (F.2.2), straight into tokens. It has no state, so threads share it.
 *
 * <p>Most of a thumbnail's time goes into its two loops. Each has no branch but its exit, and leaves all that is rare
 * to the code around it, which keeps its variables in registers. A look-up does not wait for the window to be loaded
 * again, but shifts the last one by the entry, whose low 6 bits are its length.
 */
final class BlockDecoder {
    private final int member;
    private final HuffmanDecoder dc;
    private final HuffmanDecoder ac;
    private final int[] strides;
    private final int lastWanted;

    /** Keeps the coefficients up to {@code lastWanted}, and passes the rest. */
    BlockDecoder(int member, HuffmanDecoder dc, HuffmanDecoder ac, int lastWanted) {
        this.member = member;
        this.dc = dc;
        this.ac = ac;
        this.strides = lastWanted < Block.LAST ? ac.strides() : new int[0];
        this.lastWanted = lastWanted;
    }

    /** Adds the next block to {@code row} under that number. */
    void decode(ScanCursor cursor, int block, Coefficients row) {
        BitReader bits = cursor.bits;
        long window = bits.window();
        int entry = dc.peek(window);
        bits.position += HuffmanDecoder.length(entry);
        int value = cursor.predict(member, HuffmanDecoder.resolve(entry, window));
        row.reserve()[row.count++] = Coefficients.token(value, block, 0);
        int k = 0;
        window <<= entry;
        if (lastWanted > 0) {
            k = keep(bits, window, 0, block, row);
            window = bits.window();
        }
        if (k < HuffmanDecoder.LAST_STRIDE) {
            k = pass(bits, window, k, strides, HuffmanDecoder.LAST_STRIDE);
        }
        if ((k & -Block.SIZE) != HuffmanDecoder.END_OF_BLOCK) {
            finish(cursor, k, block, row);
        }
    }

    /** Goes on where a loop has stopped short of a symbol that ends the block. */
    private void finish(ScanCursor cursor, int from, int block, Coefficients row) {
        BitReader bits = cursor.bits;
        int k = from;
        while (k < Block.LAST || k >= HuffmanDecoder.LONG_CODE) {
            if (k >= HuffmanDecoder.LONG_CODE) {
                int entry = ac.next(bits);
                k += HuffmanDecoder.advance(entry) - HuffmanDecoder.LONG_CODE;
                if (k <= lastWanted) {
                    row.tokens[row.count++] = Coefficients.token(Coefficients.value(entry), block, k);
                }
            } else if (k < lastWanted) {
                k = keep(bits, bits.window(), k, block, row);
            } else {
                k = pass(bits, bits.window(), k, ac.lookup, Block.LAST);
            }
        }
        if ((k & Block.SIZE) != 0) {
            cursor.noteDamage();
        }
    }

    /** Stores the wanted coefficients after {@code from}, whose first bits are {@code head}. Returns where it stops. */
    private int keep(BitReader bits, long head, int from, int block, Coefficients row) {
        byte[] bytes = bits.bytes;
        int[] lookup = ac.lookup;
        int[] tokens = row.tokens;
        int position = bits.position;
        int count = row.count;
        int start = Coefficients.token(0, block, 0);
        int last = start + lastWanted;
        int at = start + from;
        int index = HuffmanDecoder.index(head);
        do {
            int entry = lookup[index];
            long window = BitReader.window(bytes, position);
            index = HuffmanDecoder.index(window << entry);
            position += HuffmanDecoder.length(entry);
            at += HuffmanDecoder.advance(entry);
            tokens[count++] = (HuffmanDecoder.resolve(entry, window) & Coefficients.VALUE_MASK) | at;
        } while (at < last);
        bits.position = position;
        // The last token is void if it went past the wanted coefficients.
        row.count = count - ((last - at) >>> 31);
        return at - start;
    }

    /** As {@link #keep}, but only steps over coefficients, until it reaches {@code until}. */
    private static int pass(BitReader bits, long head, int from, int[] lookup, int until) {
        byte[] bytes = bits.bytes;
        int position = bits.position;
        int k = from;
        int index = HuffmanDecoder.index(head);
        do {
            int entry = lookup[index];
            index = HuffmanDecoder.index(BitReader.window(bytes, position) << entry);
            position += HuffmanDecoder.length(entry);
            k += HuffmanDecoder.advance(entry);
        } while (k < until);
        bits.position = position;
        return k;
    }
}
