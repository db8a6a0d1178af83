package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** A square of thresholds for ordered dithering, repeated over the picture. They run from 1 to {@link #steps}. */
public final class ThresholdMap {
    private final int side;
    private final int[] thresholds;

    private ThresholdMap(int side, IntBinaryOperator threshold) {
        this.side = side;
        this.thresholds = IntStream.range(0, side * side)
                .map(i -> threshold.applyAsInt(i % side, i / side))
                .toArray();
    }

    /** Bayer's matrix, which keeps the dots of every tone as far apart as they can be. The side is a power of two. */
    public static ThresholdMap dispersed(int side) {
        return new ThresholdMap(side, (x, y) -> {
            int rank = 0;
            for (int bit = 1; bit < side; bit *= 2) {
                rank = 4 * rank + (((x ^ y) & bit) == 0 ? 0 : 2) + ((y & bit) == 0 ? 0 : 1);
            }
            return rank + 1;
        });
    }

    /** From numbers, row after row, with anything else between them. */
    public static ThresholdMap of(String rows) {
        int[] numbers = Arrays.stream(rows.strip().split("\\D+", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        int side = (int) Math.sqrt(numbers.length);
        return new ThresholdMap(side, (x, y) -> numbers[y * side + x]);
    }

    /** This map and another of its size like the squares of a chessboard, which sets their dots at 45 degrees. */
    public ThresholdMap angled(ThresholdMap other) {
        return new ThresholdMap(2 * side, (x, y) -> (x < side) == (y < side) ? at(x, y) : other.at(x, y));
    }

    public ThresholdMap transposed() {
        return new ThresholdMap(side, (x, y) -> at(y, x));
    }

    /** The map whose dots grow in the other colour. */
    public ThresholdMap inverted() {
        int past = steps() + 1;
        return new ThresholdMap(side, (x, y) -> past - at(x, y));
    }

    public int side() {
        return side;
    }

    /** The greatest threshold. A map shows one tone more than this. */
    public int steps() {
        return Arrays.stream(thresholds).max().orElseThrow();
    }

    /** The first tone at which that pixel is light. */
    public int at(int x, int y) {
        return thresholds[y % side * side + x % side];
    }
}
