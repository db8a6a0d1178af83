package org.polymagick.internal.codec.jpeg;

/** Codes one band of one component's AC coefficients, for the first time (G.1.2.2) or by one more bit (G.1.2.3). */
final class AcScanEncoder implements ScanEncoder {
    private static final int LONGEST_BLOCK_RUN = 0x7FFF;
    private static final int MOST_HELD_BLOCKS = 1024;
    private static final int SIXTEEN = CodedRow.LONGEST_RUN + 1;

    private final int component;
    private final int table;
    private final Band band;
    private final SymbolSink sink;

    /** How many blocks have ended since the last symbol. Their correction bits wait for the symbol that counts them. */
    private int endedBlocks;

    private final long[] held = new long[MOST_HELD_BLOCKS];
    private int heldBlocks;

    /** The block at hand: the shifted magnitudes, and a bit for each that is 1, that is larger, and that is negative. */
    private final int[] magnitudes = new int[Block.SIZE];

    private long ones;
    private long larger;
    private long negative;

    AcScanEncoder(int component, int tableNumber, Band band, SymbolSink sink) {
        this.component = component;
        this.table = SymbolSink.table(tableNumber, true);
        this.band = band;
        this.sink = sink;
    }

    @Override
    public void encode(CodedRow[][] strip) {
        for (CodedRow row : strip[component]) {
            for (int at = 0; at < row.ac().length; ) {
                at = load(row.ac(), at);
                if (band.refines()) {
                    refine();
                } else {
                    begin();
                }
            }
        }
    }

    /** Unpacks a block, without a branch on its values, and returns where the next starts. */
    private int load(short[] tokens, int start) {
        long nonZero = 0;
        long aboveOne = 0;
        long signs = 0;
        int at = start;
        int k = 0;
        for (int token = tokens[at++]; !CodedRow.closes(token); token = tokens[at++]) {
            k += CodedRow.run(token) + 1;
            int magnitude = Math.abs(CodedRow.value(token)) >> band.shift();
            magnitudes[k] = magnitude;
            nonZero |= (long) (-magnitude >>> 31) << k;
            aboveOne |= (long) ((1 - magnitude) >>> 31) << k;
            signs |= (long) (token >>> 31) << k;
        }
        larger = aboveOne & band.mask();
        ones = nonZero & ~aboveOne & band.mask();
        negative = signs;
        return at;
    }

    private void begin() {
        int previous = band.first() - 1;
        for (long left = ones | larger; left != 0; left &= left - 1) {
            int k = Long.numberOfTrailingZeros(left);
            finish();
            int run = k - previous - 1;
            for (; run >= SIXTEEN; run -= SIXTEEN) {
                sink.symbol(table, HuffmanTable.SIXTEEN_ZEROS, 0, 0);
            }
            int sign = -(int) ((negative >>> k) & 1);
            sink.value(table, run, (magnitudes[k] ^ sign) - sign);
            previous = k;
        }
        if (previous < band.last()) {
            endBlock(0);
        }
    }

    /** A magnitude of 1 is new and gets a symbol; a larger one only gets its bit, after the symbol that passes it. */
    private void refine() {
        long ahead = band.mask();
        for (long left = ones; left != 0; left &= left - 1) {
            long target = left & -left;
            finish();
            long zeros = ahead & ~larger & (target - 1);
            while (Long.bitCount(zeros) >= SIXTEEN) {
                for (int i = 1; i < SIXTEEN; i++) {
                    zeros &= zeros - 1;
                }
                long sixteenth = zeros & -zeros;
                sink.symbol(table, HuffmanTable.SIXTEEN_ZEROS, 0, 0);
                send(corrections(ahead & (sixteenth - 1)));
                ahead &= -sixteenth << 1;
                zeros ^= sixteenth;
            }
            sink.symbol(table, Long.bitCount(zeros) << 4 | 1, (negative & target) == 0 ? 1 : 0, 1);
            send(corrections(ahead & (target - 1)));
            ahead &= -target << 1;
        }
        if (ahead != 0) {
            endBlock(ahead);
        }
    }

    /** The low bits of the larger magnitudes among those coefficients, after a 1 that marks where they start. */
    private long corrections(long among) {
        long bits = 1;
        for (long left = among & larger; left != 0; left &= left - 1) {
            bits = bits << 1 | (magnitudes[Long.numberOfTrailingZeros(left)] & 1);
        }
        return bits;
    }

    private void send(long corrections) {
        int count = Long.SIZE - 1 - Long.numberOfLeadingZeros(corrections);
        long bits = corrections ^ (1L << count);
        if (count > Integer.SIZE) {
            sink.bits((int) (bits >>> Integer.SIZE), count - Integer.SIZE);
        }
        sink.bits((int) bits, Math.min(count, Integer.SIZE));
    }

    private void endBlock(long toCorrect) {
        if ((toCorrect & larger) != 0) {
            held[heldBlocks++] = corrections(toCorrect);
        }
        endedBlocks++;
        if (endedBlocks == LONGEST_BLOCK_RUN || heldBlocks == MOST_HELD_BLOCKS) {
            finish();
        }
    }

    @Override
    public void finish() {
        if (endedBlocks > 0) {
            int size = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(endedBlocks);
            sink.symbol(table, size << 4, endedBlocks - (1 << size), size);
            for (int i = 0; i < heldBlocks; i++) {
                send(held[i]);
            }
            endedBlocks = 0;
            heldBlocks = 0;
        }
    }
}
