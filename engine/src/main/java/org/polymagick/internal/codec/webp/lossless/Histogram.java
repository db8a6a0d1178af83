package org.polymagick.internal.codec.webp.lossless;

/** How often each symbol of the five {@link Alphabet}s occurs, and what follows from that for their cost. */
final class Histogram {
    /** Prices are in sixteenths of a bit. */
    static final int PRICE_OF_BIT = 16;

    /** About what it takes to state a code: for each symbol that it has, and for itself. */
    private static final double BITS_PER_SYMBOL = 3.5;

    private static final int BITS_PER_CODE = 40;
    private static final int BITS_PER_TRIVIAL_CODE = 8;

    /** A symbol that never occurs is priced as if it had half an occurrence. */
    private static final int UNSEEN_BITS = 1;

    private static final int TABLE_BITS = 10;
    private static final double[] LOGARITHMS = new double[1 << TABLE_BITS];

    static {
        for (int i = 1; i < LOGARITHMS.length; i++) {
            LOGARITHMS[i] = StrictMath.log(i) / StrictMath.log(2);
        }
    }

    final int[] counts = new int[Alphabet.SYMBOLS];

    /** From a table, which is quick and the same on every machine. */
    static double log2(int number) {
        int shift = Math.max(0, Integer.SIZE - TABLE_BITS - Integer.numberOfLeadingZeros(number));
        int top = number >> shift;
        // The slope of the logarithm makes up for the bits that were shifted out.
        return shift == 0 ? LOGARITHMS[top] : shift + LOGARITHMS[top] + 1.4427 * (number - (top << shift)) / number;
    }

    /** Counts tokens of a {@link TokenStream}. */
    void add(int[] tokens, int count) {
        for (int i = 0; i < count; i++) {
            counts[tokens[i] & TokenStream.SYMBOL_MASK]++;
        }
    }

    Histogram plus(Histogram other) {
        Histogram sum = new Histogram();
        for (int i = 0; i < counts.length; i++) {
            sum.counts[i] = counts[i] + other.counts[i];
        }
        return sum;
    }

    /** About the bits that these symbols and their codes take, without plain bits. */
    double bits() {
        double bits = 0;
        for (int alphabet = 0; alphabet < Alphabet.COUNT; alphabet++) {
            int total = 0;
            int used = 0;
            int most = 0;
            double sum = 0;
            for (int i = Alphabet.start(alphabet), end = Alphabet.start(alphabet + 1); i < end; i++) {
                if (counts[i] > 0) {
                    total += counts[i];
                    used++;
                    most = Math.max(most, counts[i]);
                    sum += counts[i] * log2(counts[i]);
                }
            }
            // A prefix code gives no symbol less than a bit, and only one symbol less than two.
            double coded = Math.max(total * log2(total) - sum, used > 2 ? 2.0 * total - most : total);
            bits += used < 2 ? BITS_PER_TRIVIAL_CODE : coded + BITS_PER_CODE + BITS_PER_SYMBOL * used;
        }
        return bits;
    }

    /** What each symbol would cost in codes made from these counts, with its plain bits. */
    int[] prices() {
        int[] prices = new int[counts.length];
        for (int alphabet = 0; alphabet < Alphabet.COUNT; alphabet++) {
            int start = Alphabet.start(alphabet);
            int end = Alphabet.start(alphabet + 1);
            int total = 0;
            for (int i = start; i < end; i++) {
                total += counts[i];
            }
            double whole = log2(total == 0 ? end - start : total);
            for (int i = start; i < end; i++) {
                double bits = counts[i] == 0 ? whole + UNSEEN_BITS : whole - log2(counts[i]);
                boolean free = counts[i] == total && total > 0;
                prices[i] = (int) (PRICE_OF_BIT * ((free ? 0 : Math.max(1, bits)) + Alphabet.extraBits(i)));
            }
        }
        return prices;
    }
}
