package org.polymagick.internal.kernel.morphology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.value.Level;

/**
 * A structuring element: chosen cells of a grid, as horizontal runs. An output at (x, y) takes the input at (x + dx, y +
 * dy) for each cell, so the input is larger than the output by the grid's size less one.
 *
 * @param runs shortest first, and those that differ only in their row next to each other
 */
record Element(int width, int height, List<Run> runs) {
    /** Up to this height a rectangle costs less in one pass than in several. */
    private static final int LOW = 8;

    /** Cells from ({@code dx}, {@code dy}) rightwards, whose inputs are raised by {@code lift}. */
    record Run(int dx, int dy, int length, float lift) {}

    /** The cells whose values pass the test. */
    static Element of(Kernel kernel, DoublePredicate chosen) {
        return of(kernel, (x, y) -> chosen.test(kernel.at(x, y)) ? 0 : Float.NaN);
    }

    /** The cell at the kernel's origin alone. */
    static Element origin(Kernel kernel) {
        return new Element(kernel.width(), kernel.height(), List.of(new Run(kernel.originX(), kernel.originY(), 1, 0)));
    }

    /** Every cell, lifted by its value in levels, and the origin as it is. */
    static Element lifted(Kernel kernel) {
        return of(
                kernel,
                (x, y) ->
                        x == kernel.originX() && y == kernel.originY() ? 0 : (float) (kernel.at(x, y) / Level.QUANTUM));
    }

    /** The lift of a cell, or NaN to leave it out. */
    private interface Lifts {
        float at(int x, int y);
    }

    private static Element of(Kernel kernel, Lifts lifts) {
        List<Run> runs = new ArrayList<>();
        for (int y = 0; y < kernel.height(); y++) {
            int start = 0;
            for (int x = 1; x <= kernel.width(); x++) {
                float lift = lifts.at(start, y);
                if (x == kernel.width() || lifts.at(x, y) != lift) {
                    if (!Float.isNaN(lift)) {
                        runs.add(new Run(start, y, x - start, lift));
                    }
                    start = x;
                }
            }
        }
        runs.sort(Comparator.comparingInt(Run::length).thenComparingInt(Run::dx).thenComparingDouble(Run::lift));
        return new Element(kernel.width(), kernel.height(), runs);
    }

    /** Elements that come to this one when applied in turn: for a tall rectangle a row, then pairs ever further apart. */
    List<Element> factors() {
        boolean full = runs.size() == height && runs.stream().allMatch(run -> run.length == width && run.lift == 0);
        if (!full || height <= LOW) {
            return List.of(this);
        }
        List<Element> factors = new ArrayList<>(List.of(new Element(width, 1, List.of(new Run(0, 0, width, 0)))));
        for (int covered = 1; covered < height; covered *= 2) {
            int gap = Math.min(covered, height - covered);
            factors.add(new Element(1, gap + 1, List.of(new Run(0, 0, 1, 0), new Run(0, gap, 1, 0))));
        }
        return factors;
    }
}
