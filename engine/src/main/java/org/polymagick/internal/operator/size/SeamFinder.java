package org.polymagick.internal.operator.size;

import java.util.Arrays;
import java.util.BitSet;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;

/**
 * Takes out of a picture, one after another, the paths from top to bottom that cross the least change in brightness.
 * After each, the costs are worked out again only as far as they change, which is a narrow band around it.
 */
final class SeamFinder {
    private static final int BYTES_PER_PIXEL = 2 * Float.BYTES + Integer.BYTES;

    private final int height;
    private final int deltaX;

    /** What stepping aside costs, by the number of pixels. */
    private final float[] stepCost;

    private final float[][] brightness;

    /** The cost of the cheapest path from the top to each pixel. */
    private final float[][] cost;

    /** Each remaining pixel's column in the picture. */
    private final int[][] column;

    private int width;

    SeamFinder(Raster raster, int deltaX, double rigidity) {
        Shape shape = raster.shape();
        this.width = shape.width();
        this.height = shape.height();
        this.deltaX = deltaX;
        Job.current().limits().checkMemory((long) BYTES_PER_PIXEL * width * height, "finding seams in " + shape.size());
        this.stepCost = new float[deltaX + 1];
        for (int step = 1; step <= deltaX; step++) {
            stepCost[step] = (float) (rigidity * Math.pow(step, 1.5) / height);
        }
        this.brightness = new float[height][width];
        this.cost = new float[height][width];
        this.column = new int[height][width];
        RowReader weighted = Premultiplied.reader(raster::read, shape);
        float[][] row = shape.newRow();
        for (int y = 0; y < height; y++) {
            weighted.read(y, row);
            for (int x = 0; x < width; x++) {
                // Alpha counts too, or a black shape on nothing would have no outline.
                for (float[] channel : row) {
                    brightness[y][x] += channel[x] / row.length;
                }
                column[y][x] = x;
            }
            for (int x = 0; x < width; x++) {
                cost[y][x] = costAt(x, y);
            }
        }
    }

    /** For each row, the columns that that many seams pass through. */
    BitSet[] take(int count) {
        BitSet[] taken = new BitSet[height];
        Arrays.setAll(taken, y -> new BitSet(width));
        int[] seam = new int[height];
        for (int i = 0; i < count; i++) {
            Job.current().checkpoint();
            trace(seam);
            width--;
            for (int y = 0; y < height; y++) {
                int x = seam[y];
                taken[y].set(column[y][x]);
                System.arraycopy(column[y], x + 1, column[y], x, width - x);
                System.arraycopy(brightness[y], x + 1, brightness[y], x, width - x);
                System.arraycopy(cost[y], x + 1, cost[y], x, width - x);
            }
            repair(seam);
        }
        return taken;
    }

    private void trace(int[] seam) {
        float[] bottom = cost[height - 1];
        int end = 0;
        for (int x = 1; x < width; x++) {
            end = bottom[x] < bottom[end] ? x : end;
        }
        seam[height - 1] = end;
        for (int y = height - 1; y > 0; y--) {
            seam[y - 1] = cheapestAbove(seam[y], y);
        }
    }

    /** A cost changes where the seam closed up, in this row or the one above, and below a cost that changed. */
    private void repair(int[] seam) {
        int firstChanged = width;
        int lastChanged = -1;
        for (int y = 0; y < height; y++) {
            int above = seam[Math.max(0, y - 1)];
            int from = Math.max(0, Math.min(Math.min(seam[y], above) - 1, firstChanged) - deltaX);
            int to = Math.min(width - 1, Math.max(Math.max(seam[y], above), lastChanged) + deltaX);
            firstChanged = width;
            lastChanged = -1;
            for (int x = from; x <= to; x++) {
                float now = costAt(x, y);
                if (now != cost[y][x]) {
                    cost[y][x] = now;
                    firstChanged = Math.min(firstChanged, x);
                    lastChanged = x;
                }
            }
        }
    }

    private float costAt(int x, int y) {
        int left = Math.max(0, x - 1);
        int right = Math.min(width - 1, x + 1);
        float slope = Math.abs(brightness[y][right] - brightness[y][left]) * (right - left == 2 ? 0.5f : 1);
        if (y == 0) {
            return slope;
        }
        float[] above = cost[y - 1];
        float least = above[x];
        for (int step = 1; step <= deltaX; step++) {
            float aside = Math.min(above[Math.max(0, x - step)], above[Math.min(width - 1, x + step)]);
            least = Math.min(least, aside + stepCost[step]);
        }
        return slope + least;
    }

    /** Of equally cheap ways into a pixel, the leftmost is taken, as in PerlMagick. */
    private int cheapestAbove(int x, int y) {
        int best = x;
        float least = Float.POSITIVE_INFINITY;
        for (int from = Math.max(0, x - deltaX); from <= Math.min(width - 1, x + deltaX); from++) {
            float total = cost[y - 1][from] + stepCost[Math.abs(from - x)];
            if (total < least) {
                least = total;
                best = from;
            }
        }
        return best;
    }
}
