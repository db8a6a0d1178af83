package org.polymagick.internal.kernel.denoise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.window.Luma;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;

/**
 * A mean in which each neighbour counts by its nearness and by its {@link Likeness} to the pixel.
 *
 * <p>Vectorised loops need one index for all arrays. So the window's rows stay where they are, and the pixels and their
 * sums move one place to the right for each column of the kernel.
 */
public final class RangeFilter implements RowReader {
    /** A cell that weighs less than this against the middle one cannot change eight bits, and is left out. */
    private static final double SLIGHT = 1e-4;

    private static final int TERMS = 2;
    private static final int CELL_BYTES = 32;

    /** The weight of the neighbour at an offset, which may not be greater than at (0, 0). */
    @FunctionalInterface
    public interface Nearness {
        double at(int dx, int dy);

        /** A round Gaussian. */
        static Nearness gaussian(double sigma) {
            return (dx, dy) ->
                    dx == 0 && dy == 0 ? 1 : Math.exp(-((double) dx * dx + (double) dy * dy) / (2 * sigma * sigma));
        }
    }

    private record Cell(int line, float nearness) {}

    private final Pace pace = new Pace();
    private final Neighborhood box;
    private final Cell[][] columns;
    private final Likeness likeness;
    private final Shape shape;
    private final RowWindow window;
    private final float[][] pixels;

    /** The weighted sum of each channel, and last the sum of the weights. */
    private final float[][] sums;

    private final float[][] weights;

    private RangeFilter(RowReader input, Shape padded, Neighborhood box, Nearness nearness, Likeness likeness) {
        int planes = padded.channels() + 1;
        RowReader prepared = Premultiplied.reader(Luma.appended(input, padded), padded);
        this.window = new RowWindow(prepared, planes, padded.width(), box.height());
        this.box = box;
        this.likeness = likeness;
        this.shape = padded.withSize(padded.width() - box.width() + 1, 1);
        this.pixels = new float[planes][padded.width()];
        this.sums = new float[planes][padded.width()];
        this.weights = new float[TERMS][padded.width()];
        this.columns = new Cell[box.width()][];
        Arrays.setAll(columns, u -> column(box, nearness, u - box.left()));
    }

    /** The image with every channel filtered, weighted by alpha. */
    public static Image apply(Image image, Neighborhood box, Nearness nearness, Likeness likeness) {
        long cells = (long) box.width() * box.height();
        Job.current().limits().checkMemory(cells * CELL_BYTES, "a kernel of " + box.width() + "x" + box.height());
        return box.compute(image, (input, padded) -> new RangeFilter(input, padded, box, nearness, likeness));
    }

    private static Cell[] column(Neighborhood box, Nearness nearness, int dx) {
        List<Cell> cells = new ArrayList<>();
        for (int v = 0; v < box.height(); v++) {
            double weight = nearness.at(dx, v - box.top()) / nearness.at(0, 0);
            if (weight >= SLIGHT) {
                cells.add(new Cell(v, (float) weight));
            }
        }
        if (cells.size() % TERMS != 0) {
            cells.add(new Cell(0, 0));
        }
        return cells.toArray(Cell[]::new);
    }

    @Override
    public void read(int y, float[][] row) {
        window.slide(y, y + box.height() - 1);
        int width = shape.width();
        int at = 0;
        for (float[] sum : sums) {
            Arrays.fill(sum, 0);
        }
        for (int u = 0; u < columns.length; u++) {
            if (columns[u].length > 0) {
                for (int c = 0; c < sums.length; c++) {
                    System.arraycopy(window.row(y + box.top())[c], box.left(), pixels[c], u, width);
                    System.arraycopy(sums[c], at, sums[c], u, width);
                }
                at = u;
                addColumn(y, columns[u]);
            }
        }
        float[] total = weights[0];
        System.arraycopy(sums[shape.channels()], at, total, 0, width);
        for (int c = 0; c < shape.channels(); c++) {
            System.arraycopy(sums[c], at, row[c], 0, width);
            divide(row[c], total, width);
        }
        Premultiplied.undo(row, shape);
    }

    private void addColumn(int y, Cell[] cells) {
        for (int i = 0; i < cells.length; i += TERMS) {
            pace.spend(shape.width());
            float[][] first = window.row(y + cells[i].line());
            float[][] second = window.row(y + cells[i + 1].line());
            likeness.weigh(pixels, first, cells[i].nearness(), weights[0]);
            likeness.weigh(pixels, second, cells[i + 1].nearness(), weights[1]);
            for (int c = 0; c < shape.channels(); c++) {
                addProducts(first[c], weights[0], second[c], weights[1], sums[c]);
            }
            add(weights[0], weights[1], sums[shape.channels()]);
        }
    }

    private static void addProducts(float[] a, float[] weightsOfA, float[] b, float[] weightsOfB, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += a[x] * weightsOfA[x] + b[x] * weightsOfB[x];
        }
    }

    private static void add(float[] a, float[] b, float[] sums) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += a[x] + b[x];
        }
    }

    private static void divide(float[] sums, float[] total, int count) {
        for (int x = 0; x < count; x++) {
            sums[x] /= total[x];
        }
    }
}
