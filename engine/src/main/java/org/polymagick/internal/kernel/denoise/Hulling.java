package org.polymagick.internal.kernel.denoise;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Level;

/**
 * Crimmins's complementary hulling. Along each of four directions, samples in a pit are raised by one 8-bit level and
 * samples on a peak lowered, in 32 passes that stream into each other.
 *
 * <p>The passes work on whole numbers from 0 to 65535 held in floats, where comparisons can be exact arithmetic.
 */
public final class Hulling implements RowReader {
    private static final int[][] DIRECTIONS = {{0, 1}, {1, 0}, {1, 1}, {-1, 1}};

    /** For each hull along a direction: whether it looks forwards or backwards, and whether it raises or lowers. */
    private static final int[][] HULLS = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};

    private static final float LEVEL = 257;

    /** Each hull takes two passes, and three of the four directions use up rows, as three use up columns. */
    private static final int REACH = 2 * HULLS.length * 3;

    private final RowWindow window;
    private final int channels;
    private final int width;
    private final int dx;
    private final int dy;
    private final float sign;
    private final boolean isSecond;
    private final float[] ahead;
    private final float[] behind;

    /** One pass, whose rows are shorter than its input's by twice {@code |dx|}, and fewer by twice {@code |dy|}. */
    private Hulling(RowReader input, int channels, int width, int[] offset, int sign, boolean isSecond) {
        this.dx = offset[0];
        this.dy = offset[1];
        this.window = new RowWindow(input, channels, width + 2 * Math.abs(dx), 2 * Math.abs(dy) + 1);
        this.channels = channels;
        this.width = width;
        this.sign = sign;
        this.isSecond = isSecond;
        this.ahead = new float[width];
        this.behind = new float[width];
    }

    /** The image with every channel despeckled. */
    public static Image apply(Image image) {
        return Neighborhood.around(REACH).pick(image, Hulling::chain);
    }

    private static RowReader chain(RowReader input, Shape padded) {
        int channels = padded.channels();
        int width = padded.width();
        RowReader chain = scaled(input, channels, width, true);
        for (int[] direction : DIRECTIONS) {
            for (int[] hull : HULLS) {
                int[] offset = {direction[0] * hull[0], direction[1] * hull[0]};
                for (int pass = 0; pass < 2; pass++) {
                    width -= 2 * Math.abs(offset[0]);
                    chain = new Hulling(chain, channels, width, offset, hull[1], pass == 1);
                }
            }
        }
        return scaled(chain, channels, width, false);
    }

    private static RowReader scaled(RowReader input, int channels, int width, boolean toWhole) {
        return (y, row) -> {
            input.read(y, row);
            for (int c = 0; c < channels; c++) {
                float[] samples = row[c];
                for (int x = 0; x < width; x++) {
                    samples[x] = toWhole ? (float) Math.rint(samples[x] * Level.QUANTUM) : samples[x] / Level.QUANTUM;
                }
            }
        };
    }

    @Override
    public void read(int y, float[][] row) {
        int left = Math.abs(dx);
        int middle = y + Math.abs(dy);
        window.slide(y, middle + Math.abs(dy));
        for (int c = 0; c < channels; c++) {
            System.arraycopy(window.row(middle)[c], left, row[c], 0, width);
            System.arraycopy(window.row(middle + dy)[c], left + dx, ahead, 0, width);
            if (isSecond) {
                System.arraycopy(window.row(middle - dy)[c], left - dx, behind, 0, width);
                exceeds(row[c], behind, sign, 2 * LEVEL);
                exceeds(row[c], ahead, sign, 1);
                move(row[c], ahead, behind, sign * LEVEL / 4);
            } else {
                exceeds(row[c], ahead, sign, 2 * LEVEL);
                move(row[c], ahead, ahead, sign * LEVEL / 4);
            }
        }
    }

    /** Turns each neighbour into 2 if it lies at least {@code margin} beyond the sample, and else into 0. */
    private static void exceeds(float[] samples, float[] neighbors, float sign, float margin) {
        for (int x = 0; x < neighbors.length; x++) {
            float excess = (neighbors[x] - samples[x]) * sign - margin;
            neighbors[x] = Math.abs(excess + 1) - Math.abs(excess) + 1;
        }
    }

    private static void move(float[] samples, float[] first, float[] second, float step) {
        for (int x = 0; x < first.length; x++) {
            samples[x] += first[x] * second[x] * step;
        }
    }
}
