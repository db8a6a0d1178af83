package org.polymagick.internal.operator.color;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Size;

/**
 * An equalizing curve for each tile of a picture's first channel, after Zuiderveld (Graphics Gems IV, 1994). A pixel goes
 * through the curves of the four tiles whose centres surround it, weighted by nearness.
 */
final class TileCurves {
    private final Grid grid;
    private final Axis columns;
    private final Axis rows;

    /** For each row of tiles, the bins of one tile after another: first their counts, and then their curves. */
    private final float[][] curves;

    /** The tiles and bins for a picture of that size. */
    record Grid(Size picture, Size tile, int bins) {
        Grid {
            long across = (picture.width() - 1) / tile.width() + 1L;
            long down = (picture.height() - 1) / tile.height() + 1L;
            Job.current().limits().checkMemory(across * down * bins * Long.BYTES, "the histograms of tiles of " + tile);
            if (across * bins > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("tiles of " + tile + " are too small for " + bins + " bins");
            }
        }

        int binOf(float sample) {
            return (int) (((long) Samples.toShort(Samples.clamp(sample)) * bins) >> 16);
        }
    }

    /** Tiles along one side. They overhang both ends alike, and there the last pixel repeats. */
    private record Axis(int length, int side) {
        int tiles() {
            return (length - 1) / side + 1;
        }

        int overhang() {
            return tiles() * side - length;
        }

        int tileOf(int pixel) {
            return (pixel + overhang() / 2) / side;
        }

        int repeats(int pixel) {
            return 1 + (pixel == 0 ? overhang() / 2 : 0) + (pixel == length - 1 ? (overhang() + 1) / 2 : 0);
        }

        /** In tiles from the centre of the first. */
        float place(int pixel) {
            int fromCentre = pixel + overhang() / 2 - side / 2;
            return Math.max(0, Math.min(tiles() - 1, (float) fromCentre / side));
        }
    }

    TileCurves(Pixels pixels, Grid grid, double limit) {
        this.grid = grid;
        this.columns = new Axis(grid.picture().width(), grid.tile().width());
        this.rows = new Axis(grid.picture().height(), grid.tile().height());
        this.curves = new float[rows.tiles()][columns.tiles() * grid.bins()];
        count(pixels, limit);
    }

    private void count(Pixels pixels, double limit) {
        int width = columns.length();
        int[] starts = IntStream.range(0, width)
                .map(x -> columns.tileOf(x) * grid.bins())
                .toArray();
        int[] repeats = IntStream.range(0, width).map(columns::repeats).toArray();
        long[] counts = new long[curves[0].length];
        pixels.forEachRow((y, row) -> {
            long weight = rows.repeats(y);
            for (int x = 0; x < width; x++) {
                counts[starts[x] + grid.binOf(row[0][x])] += weight * repeats[x];
            }
            if (y == rows.length() - 1 || rows.tileOf(y + 1) > rows.tileOf(y)) {
                for (int start = 0; start < counts.length; start += grid.bins()) {
                    equalize(counts, start, limit, curves[rows.tileOf(y)]);
                }
                Arrays.fill(counts, 0);
            }
        });
    }

    /** What a bin has above the limit is shared among all, as far as they have room. The sums are the curve. */
    private void equalize(long[] counts, int start, double limit, float[] curve) {
        int end = start + grid.bins();
        double area = (double) columns.side() * rows.side();
        double most = limit == 0 ? area : limit * area / grid.bins();
        long[] sorted = Arrays.copyOfRange(counts, start, end);
        Arrays.sort(sorted);
        double open = area;
        int full = 0;
        double raise = 0;
        while (full < sorted.length - 1 && (double) sorted[sorted.length - 1 - full] + raise > most) {
            open -= (double) sorted[sorted.length - 1 - full++];
            raise = (area - open - full * most) / (sorted.length - full);
        }
        double sum = 0;
        for (int bin = start; bin < end; bin++) {
            sum += Math.min(most, (double) counts[bin] + raise);
            curve[bin] = (float) (sum / area);
        }
    }

    Image applyTo(Image image) {
        int width = image.width();
        int[] left = new int[width];
        int[] right = new int[width];
        float[] across = new float[width];
        for (int x = 0; x < width; x++) {
            int tile = (int) columns.place(x);
            left[x] = tile * grid.bins();
            right[x] = Math.min(tile + 1, columns.tiles() - 1) * grid.bins();
            across[x] = columns.place(x) - tile;
        }
        return image.withPixels(image.pixels().map(image.shape().computed(), in -> (y, row) -> {
            in.read(y, row);
            int tile = (int) rows.place(y);
            float down = rows.place(y) - tile;
            float[] above = curves[tile];
            float[] below = curves[Math.min(tile + 1, curves.length - 1)];
            for (int x = 0; x < width; x++) {
                int bin = grid.binOf(row[0][x]);
                float upper = between(above[left[x] + bin], above[right[x] + bin], across[x]);
                row[0][x] = between(upper, between(below[left[x] + bin], below[right[x] + bin], across[x]), down);
            }
        }));
    }

    private static float between(float from, float to, float share) {
        return from + (to - from) * share;
    }
}
