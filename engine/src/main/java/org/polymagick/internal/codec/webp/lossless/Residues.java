package org.polymagick.internal.codec.webp.lossless;

/** A guess at what residues will cost before any code exists: the logarithm of their size. */
final class Residues {
    static final int BIT = 16;

    private static final int[] COSTS = new int[256];

    static {
        for (int i = 0; i < COSTS.length; i++) {
            COSTS[i] = (int) Math.round(BIT * 1.5 * Histogram.log2(1 + Math.abs((byte) i)));
        }
    }

    private Residues() {}

    /** Of the low 8 bits. */
    static int ofSample(int residue) {
        return COSTS[residue & 0xFF];
    }

    static int ofPixel(int residue) {
        return ofSample(residue) + ofSample(residue >> 8) + ofSample(residue >> 16) + ofSample(residue >> 24);
    }
}
