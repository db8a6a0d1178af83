package org.polymagick.internal.codec.webp.lossy;

/** The inverse transforms of section 14, which must be exact to the bit. Both overwrite the coefficients. */
final class InverseTransform {
    private InverseTransform() {}

    /** Turns the Y2 block into the first coefficient of each luma block. */
    static void walshHadamard(int[] block) {
        for (int x = 0; x < 4; x++) {
            butterfly(block, x, 4);
        }
        for (int y = 0; y < 16; y += 4) {
            butterfly(block, y, 1);
        }
        for (int i = 0; i < 16; i++) {
            block[i] = (block[i] + 3) >> 3;
        }
    }

    /** Four points of the Walsh-Hadamard transform, which is its own inverse but for a factor of 4. */
    static void butterfly(int[] block, int at, int step) {
        int outerSum = block[at] + block[at + 3 * step];
        int innerSum = block[at + step] + block[at + 2 * step];
        int innerDifference = block[at + step] - block[at + 2 * step];
        int outerDifference = block[at] - block[at + 3 * step];
        block[at] = outerSum + innerSum;
        block[at + step] = outerDifference + innerDifference;
        block[at + 2 * step] = outerSum - innerSum;
        block[at + 3 * step] = outerDifference - innerDifference;
    }

    /** Adds the inverse cosine transform to the block at that place of a {@link Tile}. */
    static void add(int[] block, int[] samples, int at) {
        for (int x = 0; x < 4; x++) {
            int sum = block[x] + block[x + 8];
            int difference = block[x] - block[x + 8];
            int inner = sine(block[x + 4]) - cosine(block[x + 12]);
            int outer = cosine(block[x + 4]) + sine(block[x + 12]);
            block[x] = sum + outer;
            block[x + 4] = difference + inner;
            block[x + 8] = difference - inner;
            block[x + 12] = sum - outer;
        }
        for (int y = 0, row = at; y < 16; y += 4, row += Tile.STRIDE) {
            int sum = block[y] + block[y + 2] + 4;
            int difference = block[y] - block[y + 2] + 4;
            int inner = sine(block[y + 1]) - cosine(block[y + 3]);
            int outer = cosine(block[y + 1]) + sine(block[y + 3]);
            samples[row] = Tile.clamp(samples[row] + ((sum + outer) >> 3));
            samples[row + 1] = Tile.clamp(samples[row + 1] + ((difference + inner) >> 3));
            samples[row + 2] = Tile.clamp(samples[row + 2] + ((difference - inner) >> 3));
            samples[row + 3] = Tile.clamp(samples[row + 3] + ((sum - outer) >> 3));
        }
    }

    /** The same for a block that has only its first coefficient. */
    static void addFlat(int coefficient, int[] samples, int at) {
        int change = (coefficient + 4) >> 3;
        for (int y = 0; change != 0 && y < 4; y++) {
            for (int x = 0; x < 4; x++) {
                samples[at + y * Tile.STRIDE + x] = Tile.clamp(samples[at + y * Tile.STRIDE + x] + change);
            }
        }
    }

    /** Times the square root of 2 and the cosine of pi/8. */
    private static int cosine(int value) {
        return value + ((value * 20091) >> 16);
    }

    private static int sine(int value) {
        return (value * 35468) >> 16;
    }
}
