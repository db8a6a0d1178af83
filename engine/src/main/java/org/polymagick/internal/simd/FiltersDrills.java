package org.polymagick.internal.simd;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;

/** The drills of {@link Filters}. */
final class FiltersDrills implements Supplier<List<Drill<Filters>>> {
    @Override
    public List<Drill<Filters>> get() {
        return List.of(
                sum("sum of 3 rows", 3, 0),
                sum("sum of 12 rows", 12, 0),
                sum("sum of 9 shifts", 9, 1),
                resample("resample 1 channel by 0.1", 1, 10, 20),
                resample("resample 4 channels by 0.35", 4, 2.84, 18),
                resample("resample 3 channels by 0.53", 3, 1.9, 12),
                resample("resample 3 channels by 0.9", 3, 1.11, 3),
                resample("resample 1 channel by 2.5", 1, 0.4, 4));
    }

    private static Drill<Filters> sum(String name, int size, int stagger) {
        Terms terms = new Terms(size + 1);
        return new Drill<>(name, (loops, sheet) -> {
            terms.clear();
            terms.add(sheet.out[0], 0, 0.5f);
            for (int k = 1; k < size; k++) {
                terms.add(sheet.in[k], k * stagger, sheet.weights[k]);
            }
            loops.sum(terms, sheet.out[0], 0, sheet.count);
        });
    }

    private static Drill<Filters> resample(String name, int channels, double step, int taps) {
        IdentityHashMap<Sheet, Spans> known = new IdentityHashMap<>();
        return new Drill<>(
                name,
                (loops, sheet) -> loops.resample(
                        known.computeIfAbsent(sheet, key -> spans(sheet, step, taps)),
                        Arrays.copyOf(sheet.in, channels),
                        sheet.out));
    }

    private static Spans spans(Sheet sheet, double step, int taps) {
        int[] first = new int[step > Sheet.SPREAD ? (int) Math.ceil(sheet.count / step) : sheet.count];
        float[][] runs = new float[first.length][];
        Arrays.setAll(first, x -> (int) (x * step));
        Arrays.setAll(runs, x -> Arrays.copyOfRange(sheet.weights, x % 50, x % 50 + taps - x % 2));
        return new Spans(first, runs);
    }
}
