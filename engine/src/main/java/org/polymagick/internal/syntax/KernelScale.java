package org.polymagick.internal.syntax;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How to scale a kernel before convolving with it: a factor, then how much of the unchanged picture to add, as in {@code
 * 50%,100%}. With {@code !} the kernel is first made to sum to 1, or if it sums to 0, its positive cells are. With
 * {@code ^} its positive cells are made to sum to 1 and its negative cells to -1.
 */
public final class KernelScale {
    static final KernelScale UNIT_SUM = parse("!");
    static final KernelScale BALANCED = parse("^");

    /** A sum this small against that of the positive cells is a zero with rounding errors. */
    private static final double NEGLIGIBLE = 1e-9;

    private final String text;
    private final double factor;
    private final double identity;

    private KernelScale(String text, double factor, double identity) {
        this.text = text;
        this.factor = factor;
        this.identity = identity;
    }

    /** Reads a scale such as {@code !}, {@code 0.5^} or {@code -1,200%}. */
    public static KernelScale parse(String text) {
        String figures = text.replaceAll("[!^]", "");
        Numbers numbers = figures.isBlank() ? Numbers.NONE : Numbers.parse(figures);
        if (IntStream.range(2, 5).anyMatch(numbers::has)) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a scale: give at most two numbers, as in '50%!,100%'");
        }
        double unit = numbers.hasPercent() ? 100 : 1;
        return new KernelScale(text.strip(), numbers.get(0, unit) / unit, numbers.get(1, 0) / unit);
    }

    Grid applyTo(Grid grid) {
        double positive = grid.numbers().filter(value -> value > 0).sum();
        double negative = -grid.numbers().filter(value -> value < 0).sum();
        double sum = Math.abs(positive - negative);
        double common = !text.contains("!") ? 1 : sum > NEGLIGIBLE * positive ? sum : positive;
        double above = text.contains("^") ? positive : common;
        double below = text.contains("^") ? negative : common;
        return Grid.of(grid.width(), grid.height(), grid.originX(), grid.originY(), (dx, dy) -> {
            double value = grid.at(grid.originX() + dx, grid.originY() + dy);
            double scaled = value == 0 ? 0 : factor * value / (value > 0 ? above : below);
            return dx != 0 || dy != 0 || identity == 0 ? scaled : identity + (Double.isNaN(scaled) ? 0 : scaled);
        });
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KernelScale that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
