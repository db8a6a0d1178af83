package org.polymagick.internal.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The drills of {@link Cosines}. */
final class CosinesDrills implements Supplier<List<Drill<Cosines>>> {
    private static final int SIDE = ScalarCosines.SIDE;
    private static final int ROWS = 3;
    private static final int BLOCKS = 61;

    private final SplittableRandom random = new SplittableRandom(1);

    @Override
    public List<Drill<Cosines>> get() {
        List<Drill<Cosines>> drills = new ArrayList<>();
        for (int side = 1; side <= SIDE; side *= 2) {
            drills.add(synthesis(side));
        }
        drills.add(analysis());
        return drills;
    }

    /** In narrow blocks, some tokens are of coefficients that have no wave. */
    private Drill<Cosines> synthesis(int side) {
        Waves waves = new Waves(side, ROWS, BLOCKS);
        for (int k = 0; k < ROWS * side; k++) {
            waves.define(k, k % ROWS, k / ROWS, floats(side));
        }
        int[] tokens = IntStream.range(0, BLOCKS * Waves.COEFFICIENTS)
                .filter(place -> occurs(ScalarCosines.coefficient(place)) && random.nextInt(3) == 0)
                .map(place -> random.nextInt(-99, 99) << Cosines.VALUE_SHIFT | place)
                .toArray();
        return new Drill<>("synthesise " + side, (loops, sheet) -> {
            loops.synthesise(tokens, tokens.length, waves);
            for (int v = 0; v < ROWS; v++) {
                System.arraycopy(waves.row(v), 0, sheet.out[v], 0, Math.min(sheet.count, side * BLOCKS));
            }
        });
    }

    /** The first row has every frequency, the second half of them, and the third none. */
    private static boolean occurs(int coefficient) {
        return coefficient / ROWS < SIDE - SIDE / 2 * (coefficient % ROWS);
    }

    /** Starts from a fresh row each time, with an odd number of blocks so that one is left over from the vectors. */
    private Drill<Cosines> analysis() {
        float[] weights = floats(4 * Cosines.PERIOD);
        for (int at = 0; at < weights.length; at += Cosines.PERIOD) {
            System.arraycopy(weights, at, weights, at + SIDE, SIDE);
        }
        return new Drill<>("analyse", (loops, sheet) -> {
            int count = (sheet.count & -SIDE) | SIDE;
            System.arraycopy(sheet.in[0], 0, sheet.out[0], 0, count);
            loops.analyse(sheet.out[0], weights, 4, sheet.out[1], 0, count);
        });
    }

    private float[] floats(int count) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = (float) random.nextDouble(-1, 1);
        }
        return values;
    }
}
