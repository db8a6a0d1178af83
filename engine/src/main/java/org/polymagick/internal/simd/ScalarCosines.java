package org.polymagick.internal.simd;

/**
 * Synthesis takes the tokens one by one, so zeros cost nothing. The steps within a block are written out, since a loop of
 * so few turns costs more than its body.
 */
class ScalarCosines implements Cosines {
    static final int SIDE = 8;

    static int coefficient(int token) {
        return token & ((1 << BLOCK_SHIFT) - 1);
    }

    static int block(int token) {
        return (token & ((1 << VALUE_SHIFT) - 1)) >> BLOCK_SHIFT;
    }

    @Override
    public void synthesise(int[] tokens, int count, Waves waves) {
        waves.clear();
        switch (waves.side) {
            case 1 -> addOnes(tokens, count, waves.shapes, waves.rowOf);
            case 2 -> addTwos(tokens, count, waves.shapes, waves.rowOf);
            case 4 -> addFours(tokens, count, waves.shapes, waves.rowOf);
            default -> addEights(tokens, count, waves.shapes, waves.rowOf);
        }
    }

    private static void addOnes(int[] tokens, int count, float[] shapes, float[][] rowOf) {
        for (int i = 0; i < count; i++) {
            int token = tokens[i];
            int k = coefficient(token);
            rowOf[k][block(token)] += shapes[PERIOD * k] * (token >> VALUE_SHIFT);
        }
    }

    private static void addTwos(int[] tokens, int count, float[] shapes, float[][] rowOf) {
        for (int i = 0; i < count; i++) {
            int token = tokens[i];
            int k = coefficient(token);
            float[] row = rowOf[k];
            int at = 2 * block(token);
            row[at] += shapes[PERIOD * k] * (token >> VALUE_SHIFT);
            row[at + 1] += shapes[PERIOD * k + 1] * (token >> VALUE_SHIFT);
        }
    }

    private static void addFours(int[] tokens, int count, float[] shapes, float[][] rowOf) {
        for (int i = 0; i < count; i++) {
            int token = tokens[i];
            int k = coefficient(token);
            addFour(token >> VALUE_SHIFT, shapes, PERIOD * k, rowOf[k], 4 * block(token));
        }
    }

    private static void addEights(int[] tokens, int count, float[] shapes, float[][] rowOf) {
        for (int i = 0; i < count; i++) {
            int token = tokens[i];
            int k = coefficient(token);
            float[] row = rowOf[k];
            int at = SIDE * block(token);
            addFour(token >> VALUE_SHIFT, shapes, PERIOD * k, row, at);
            addFour(token >> VALUE_SHIFT, shapes, PERIOD * k + 4, row, at + 4);
        }
    }

    private static void addFour(int value, float[] shapes, int from, float[] row, int at) {
        row[at + 3] += shapes[from + 3] * value;
        row[at] += shapes[from] * value;
        row[at + 1] += shapes[from + 1] * value;
        row[at + 2] += shapes[from + 2] * value;
    }

    @Override
    public void analyse(float[] row, float[] weights, float mark, float[] marks, int from, int to) {
        for (int i = from; i < to; i += SIDE) {
            analyseBlock(row, i, weights);
        }
        mark(row, mark / 2, marks, from, to);
    }

    private static void analyseBlock(float[] row, int at, float[] weights) {
        float sum0 = row[at] + row[at + 7];
        float sum1 = row[at + 1] + row[at + 6];
        float sum2 = row[at + 2] + row[at + 5];
        float sum3 = row[at + 3] + row[at + 4];
        float gap0 = row[at] - row[at + 7];
        float gap1 = row[at + 1] - row[at + 6];
        float gap2 = row[at + 2] - row[at + 5];
        float gap3 = row[at + 3] - row[at + 4];
        for (int u = 0; u < SIDE; u += 2) {
            row[at + u] = weigh(sum0, sum1, sum2, sum3, weights, u);
            row[at + u + 1] = weigh(gap0, gap1, gap2, gap3, weights, u + 1);
        }
    }

    private static float weigh(float a, float b, float c, float d, float[] weights, int u) {
        return (a * weights[u] + b * weights[PERIOD + u])
                + (c * weights[2 * PERIOD + u] + d * weights[3 * PERIOD + u])
                + ROUNDER;
    }

    /** For a whole number of size n, n + 1 - |n - 1| is 0 if n is, and else 2. Unlike a comparison, that vectorises. */
    private static void mark(float[] rounded, float half, float[] marks, int from, int to) {
        for (int i = from; i < to; i++) {
            float size = Math.abs(rounded[i] - ROUNDER);
            marks[i] += (size + 1 - Math.abs(size - 1)) * half;
        }
    }
}
