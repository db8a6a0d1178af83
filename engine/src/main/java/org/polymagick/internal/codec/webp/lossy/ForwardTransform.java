package org.polymagick.internal.codec.webp.lossy;

/** The transforms that {@link InverseTransform} undoes. They keep three more bits than a file's coefficients have. */
final class ForwardTransform {
    /** How much larger these coefficients are than a file's. Their squares sum to 256 times those of the samples. */
    static final int SCALE = 8;

    /** The square root of 2 times the cosine and the sine of pi/8, in 4096ths. */
    private static final int COSINE = 5352;

    private static final int SINE = 2217;

    private ForwardTransform() {}

    /** The cosine transform of the difference between the blocks at one place of two {@link Tile}s. */
    static void cosine(int[] source, int[] prediction, int at, int[] block) {
        for (int y = 0, row = at; y < 16; y += 4, row += Tile.STRIDE) {
            int a = source[row] - prediction[row];
            int b = source[row + 1] - prediction[row + 1];
            int c = source[row + 2] - prediction[row + 2];
            int d = source[row + 3] - prediction[row + 3];
            block[y] = 4 * (a + d + b + c);
            block[y + 1] = ((a - d) * COSINE + (b - c) * SINE + 512) >> 10;
            block[y + 2] = 4 * (a + d - b - c);
            block[y + 3] = ((a - d) * SINE - (b - c) * COSINE + 512) >> 10;
        }
        for (int x = 0; x < 4; x++) {
            int a = block[x];
            int b = block[x + 4];
            int c = block[x + 8];
            int d = block[x + 12];
            block[x] = a + d + b + c;
            block[x + 4] = ((a - d) * COSINE + (b - c) * SINE + 2048) >> 12;
            block[x + 8] = a + d - b - c;
            block[x + 12] = ((a - d) * SINE - (b - c) * COSINE + 2048) >> 12;
        }
    }

    /** Turns the first coefficients of the luma blocks into the Y2 block, whose squares sum to 4 times theirs. */
    static void walshHadamard(int[] block) {
        for (int i = 0; i < 4; i++) {
            InverseTransform.butterfly(block, 4 * i, 1);
        }
        for (int i = 0; i < 4; i++) {
            InverseTransform.butterfly(block, i, 4);
        }
        for (int i = 0; i < 16; i++) {
            block[i] >>= 1;
        }
    }
}
