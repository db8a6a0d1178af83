package org.polymagick.internal.codec.jpeg;

/** One row of blocks, while the scans of a progressive file add to it. */
final class ProgressiveRow {
    /** The coefficients, block after block. Only those in {@link #begun} mean anything. */
    final short[] values;

    /** For each block, a bit for each coefficient that a scan has set. */
    final long[] begun;

    ProgressiveRow(int blocks) {
        values = new short[blocks * Block.SIZE];
        begun = new long[blocks];
    }

    /** Moves the wanted coefficients to {@code out}, and starts the next row. */
    void drainTo(Coefficients out, long wanted) {
        for (int x = 0; x < begun.length; x++) {
            int[] tokens = out.reserve();
            int count = out.count;
            for (long left = begun[x] & wanted; left != 0; left &= left - 1) {
                int k = Long.numberOfTrailingZeros(left);
                tokens[count++] = Coefficients.token(values[x * Block.SIZE + k], x, k);
            }
            out.count = count;
            begun[x] = 0;
        }
    }
}
