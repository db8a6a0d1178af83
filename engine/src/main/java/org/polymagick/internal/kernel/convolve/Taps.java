package org.polymagick.internal.kernel.convolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.simd.Filters;
import org.polymagick.internal.simd.Terms;

/**
 * The cells of a kernel that have weight. An output at (x, y) takes the input at (x + dx, y + dy) for each, so the input
 * is larger than the output by the kernel's size less one.
 */
final class Taps {
    /** How far a product may be from a cell, against the largest, and still count as it: far less than 16 bits show. */
    private static final double TOLERANCE = 1e-9;

    private record Tap(int dx, int dy, float weight) {}

    private final double[][] grid;
    private final List<Tap> taps = new ArrayList<>();

    /** From weights by row and column. */
    Taps(double[][] grid) {
        this.grid = grid;
        for (int dy = 0; dy < grid.length; dy++) {
            for (int dx = 0; dx < grid[dy].length; dx++) {
                if (grid[dy][dx] != 0) {
                    taps.add(new Tap(dx, dy, (float) grid[dy][dx]));
                }
            }
        }
        if (taps.isEmpty()) {
            taps.add(new Tap(0, 0, 0));
        }
    }

    /** One column, then one row. */
    static List<Taps> separable(double[] column, double[] row) {
        double[][] upright = new double[column.length][];
        Arrays.setAll(upright, y -> new double[] {column[y]});
        return List.of(new Taps(upright), new Taps(new double[][] {row}));
    }

    int count() {
        return taps.size();
    }

    int width() {
        return grid[0].length;
    }

    int height() {
        return grid.length;
    }

    /** The cheapest passes that come to these taps: a column and a row if the grid is their product. */
    List<Taps> factors() {
        Tap pivot = Collections.max(taps, Comparator.comparingDouble(tap -> Math.abs(tap.weight())));
        double peak = grid[pivot.dy()][pivot.dx()];
        if (peak == 0) {
            return List.of(this);
        }
        double[] row = grid[pivot.dy()];
        double[] column = new double[height()];
        for (int y = 0; y < height(); y++) {
            column[y] = grid[y][pivot.dx()] / peak;
            for (int x = 0; x < width(); x++) {
                if (Math.abs(column[y] * row[x] - grid[y][x]) > TOLERANCE * Math.abs(peak)) {
                    return List.of(this);
                }
            }
        }
        List<Taps> passes = separable(column, row);
        return passes.get(0).taps.size() + passes.get(1).taps.size() < taps.size() ? passes : List.of(this);
    }

    /** A reader for one band, over an input of that width. */
    RowReader reader(RowReader input, int channels, int inputWidth) {
        int width = inputWidth - width() + 1;
        RowWindow window = new RowWindow(input, channels, inputWidth, height());
        Pace pace = new Pace();
        Terms terms = new Terms(taps.size());
        return (y, row) -> {
            window.slide(y, y + height() - 1);
            for (int c = 0; c < channels; c++) {
                pace.spend((long) width * taps.size() / 4);
                terms.clear();
                for (Tap tap : taps) {
                    terms.add(window.row(y + tap.dy())[c], tap.dx(), tap.weight());
                }
                Filters.LOOPS.get().sum(terms, row[c], 0, width);
            }
        };
    }
}
