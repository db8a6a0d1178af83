package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;

/** A value as a path of arithmetic-coded decisions (section 8.1), with a probability for each node in each context. */
final class Tree {
    static final Tree LUMA = new Tree(
            new int[] {145, 156, 163, 128},
            new int[] {~Mode.SPLIT, 1, 2, 3, ~Mode.DC, ~Mode.VERTICAL, ~Mode.HORIZONTAL, ~Mode.TRUE_MOTION});

    static final Tree CHROMA = new Tree(
            new int[] {142, 114, 183}, new int[] {~Mode.DC, 1, ~Mode.VERTICAL, 2, ~Mode.HORIZONTAL, ~Mode.TRUE_MOTION});

    /** Its context is {@link Neighbors#modeContext}. */
    static final Tree BLOCK = new Tree(Tables.BLOCK_MODES, new int[] {
        ~Mode.DC,
        1,
        ~Mode.TRUE_MOTION,
        2,
        ~Mode.VERTICAL,
        3,
        4,
        6,
        ~Mode.HORIZONTAL,
        5,
        ~Mode.RIGHT_DOWN,
        ~Mode.VERTICAL_RIGHT,
        ~Mode.LEFT_DOWN,
        7,
        ~Mode.VERTICAL_LEFT,
        8,
        ~Mode.HORIZONTAL_DOWN,
        ~Mode.HORIZONTAL_UP
    });

    private static final int MOST_VALUES = Mode.SPLIT + 1;

    private final int[] probabilities;
    private final int nodes;

    /** Two for each node: another node, or the complement of a value. */
    private final int[] branches;

    /** For each value, the indexes into {@link #branches} that lead to it. */
    private final int[][] paths = new int[MOST_VALUES][0];

    private final int[] costs;

    private Tree(int[] probabilities, int[] branches) {
        this.probabilities = probabilities;
        this.branches = branches;
        this.nodes = branches.length / 2;
        trace(0, new int[0]);
        this.costs = new int[probabilities.length / nodes * MOST_VALUES];
        for (int i = 0; i < costs.length; i++) {
            for (int branch : paths[i % MOST_VALUES]) {
                costs[i] += Bits.cost(branch % 2 == 1, probabilities[i / MOST_VALUES * nodes + branch / 2]);
            }
        }
    }

    /** The tree of a macroblock's segment, whose three probabilities the frame gives. */
    static Tree ofSegments(int[] probabilities) {
        return new Tree(probabilities, new int[] {1, 2, ~0, ~1, ~2, ~3});
    }

    private void trace(int node, int[] before) {
        for (int branch = 2 * node; branch < 2 * node + 2; branch++) {
            int[] path = Arrays.copyOf(before, before.length + 1);
            path[before.length] = branch;
            if (branches[branch] < 0) {
                paths[~branches[branch]] = path;
            } else {
                trace(branches[branch], path);
            }
        }
    }

    int read(BoolDecoder in, int context) {
        int node = 0;
        do {
            node = branches[2 * node + in.bit(probabilities[context * nodes + node])];
        } while (node > 0);
        return ~node;
    }

    void write(BoolEncoder out, int context, int value) {
        for (int branch : paths[value]) {
            out.write(branch % 2 == 1, probabilities[context * nodes + branch / 2]);
        }
    }

    /** In the unit of {@link Bits}. */
    int cost(int context, int value) {
        return costs[context * MOST_VALUES + value];
    }
}
