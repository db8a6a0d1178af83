package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The step between the values that each coefficient can take. */
final class QuantizationTable {
    /** Tables K.1 and K.2, row by row. */
    private static final int[] LUMA = {
        16, 11, 10, 16, 24, 40, 51, 61, 12, 12, 14, 19, 26, 58, 60, 55, 14, 13, 16, 24, 40, 57, 69, 56, 14, 17, 22, 29,
        51, 87, 80, 62, 18, 22, 37, 56, 68, 109, 103, 77, 24, 35, 55, 64, 81, 104, 113, 92, 49, 64, 78, 87, 103, 121,
        120, 101, 72, 92, 95, 98, 112, 100, 103, 99
    };

    private static final int[] CHROMA = {
        17, 18, 24, 47, 99, 99, 99, 99, 18, 21, 26, 66, 99, 99, 99, 99, 24, 26, 56, 99, 99, 99, 99, 99, 47, 66, 99, 99,
        99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99,
        99, 99, 99, 99, 99, 99, 99, 99
    };

    private static final int BEST = 100;
    private static final int LARGEST_BASELINE_STEP = 255;

    private final int[] steps = new int[Block.SIZE];

    QuantizationTable(IntUnaryOperator stepOfCoefficient) {
        Arrays.setAll(steps, stepOfCoefficient);
    }

    /** The table that a quality of 1 to 100 means to libjpeg, and so to everyone. */
    static QuantizationTable ofQuality(int quality, boolean chroma) {
        int[] base = chroma ? CHROMA : LUMA;
        int percent = quality < 50 ? 5000 / quality : 200 - 2 * quality;
        return new QuantizationTable(k ->
                Math.max(1, Math.min(LARGEST_BASELINE_STEP, (base[Block.natural(k)] * percent + 50) / 100)));
    }

    /** The quality whose tables are about as coarse as those of a file's components; exact for libjpeg's files. */
    static int estimateQuality(List<QuantizationTable> tables, boolean hasChroma) {
        int actual = tables.get(0).sum() + (hasChroma ? tables.get(1).sum() : 0);
        IntUnaryOperator excess = quality -> ofQuality(quality, false).sum()
                + (hasChroma ? ofQuality(quality, true).sum() : 0)
                - actual;
        int coarser = 1;
        int finer = BEST;
        while (finer - coarser > 1) {
            int middle = (coarser + finer) / 2;
            if (excess.applyAsInt(middle) > 0) {
                coarser = middle;
            } else {
                finer = middle;
            }
        }
        return excess.applyAsInt(coarser) < -excess.applyAsInt(finer) ? coarser : finer;
    }

    int step(int k) {
        return steps[k];
    }

    private int sum() {
        int sum = 0;
        for (int step : steps) {
            sum += Math.min(step, LARGEST_BASELINE_STEP);
        }
        return sum;
    }
}
