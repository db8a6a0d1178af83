package org.polymagick.internal.operator.geometry;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Level;

/**
 * Measures the slope of lines of dark print. Dark pixels are summed along parallel lines of each slope; at the right one
 * the sums jump most sharply from line to line. The sums for all slopes come from Brady's fast discrete Radon transform,
 * which builds each line from two of half its length.
 */
final class Skew {
    /** Pixels are counted in cells this wide, which also bounds the slope to 1 in this many. */
    private static final int CELL = 8;

    private Skew() {}

    /** How many degrees the print slopes down to the right. A pixel with a channel below the threshold is dark. */
    static double degrees(Image image, Level threshold) {
        int cells = Integer.highestOneBit(2 * ((image.width() + CELL - 1) / CELL) - 1);
        Job.current().limits().checkMemory(3L * Integer.BYTES * cells * image.height(), "measuring the skew");
        int[][] counts = darkCounts(image, cells, (float) threshold.unit());
        int[][] mirrored = new int[cells][];
        Arrays.setAll(mirrored, cell -> counts[cells - 1 - cell]);
        long[] falling = sharpness(counts);
        long[] rising = sharpness(mirrored);
        int best = 0;
        long most = falling[0];
        for (int drop = 1; drop < cells; drop++) {
            if (Math.max(falling[drop], rising[drop]) > most) {
                most = Math.max(falling[drop], rising[drop]);
                best = falling[drop] == most ? drop : -drop;
            }
        }
        return Math.toDegrees(Math.atan((double) best / (cells * CELL)));
    }

    /** By column of cells, then row. Transparent pixels count as paper. */
    private static int[][] darkCounts(Image image, int cells, float threshold) {
        Image flat = Layouts.flattened(image, Color.WHITE);
        Image light = flat.shape().colors() == 4 ? Layouts.inSpace(flat, Colorspace.SRGB) : flat;
        int[][] counts = new int[cells][image.height()];
        light.pixels().forEachRow((y, row) -> {
            for (int x = 0; x < row[0].length; x++) {
                boolean dark = false;
                for (float[] channel : row) {
                    dark |= channel[x] < threshold;
                }
                counts[x / CELL][y] += dark ? 1 : 0;
            }
        });
        return counts;
    }

    /** For each drop in rows over the whole width, the sum of the squared steps between neighbouring lines. */
    private static long[] sharpness(int[][] counts) {
        int[][] sums = lineSums(counts, 0, counts.length);
        long[] sharpness = new long[sums.length];
        for (int drop = 0; drop < sums.length; drop++) {
            for (int y = 1; y < sums[drop].length; y++) {
                long step = (long) sums[drop][y] - sums[drop][y - 1];
                sharpness[drop] += step * step;
            }
        }
        return sharpness;
    }

    /** By drop and starting row, the sums over {@code length} columns of cells from {@code first}. */
    private static int[][] lineSums(int[][] counts, int first, int length) {
        if (length == 1) {
            return new int[][] {counts[first]};
        }
        Job.current().checkpoint();
        int[][] left = lineSums(counts, first, length / 2);
        int[][] right = lineSums(counts, first + length / 2, length / 2);
        int[][] sums = new int[length][];
        for (int drop = 0; drop < length; drop++) {
            int[] sum = left[drop / 2].clone();
            int[] rest = right[drop / 2];
            int lower = (drop + 1) / 2;
            for (int y = 0; y + lower < sum.length; y++) {
                sum[y] += rest[y + lower];
            }
            sums[drop] = sum;
        }
        return sums;
    }
}
