package org.polymagick.internal.operator.analysis;

import java.util.List;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Stage;

/**
 * The strength of a grey picture's gradient where that is no less than on either side of the edge, and else 0. Each
 * gradient is that of a square of four pixels, and belongs to the top left one.
 */
final class GradientRidges extends Stage {
    /** The tangent of 22.5 degrees, which parts a straight direction from a diagonal one. */
    private static final float EIGHTH = (float) (Math.sqrt(2) - 1);

    private static final int ACROSS = 0;
    private static final int DOWN = 1;
    private static final int STRENGTH = 2;

    GradientRidges(Pixels gray) {
        super(gray.shape().withType(SampleType.FLOAT), gray);
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return y - 1;
    }

    @Override
    protected int warmUpRows() {
        return 3;
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        int width = shape().width();
        int last = shape().height() - 1;
        RowWindow levels = new RowWindow(wholeLevels(readers.get(0)), 1, width + 1, 2);
        RowReader gradient = (y, row) -> {
            int below = Math.min(last, y + 1);
            levels.slide(y, below);
            gradients(levels.row(y)[0], levels.row(below)[0], row, width);
        };
        RowWindow gradients = new RowWindow(gradient, 3, width, 3);
        return (y, row) -> {
            int above = Math.max(0, y - 1);
            int below = Math.min(last, y + 1);
            gradients.slide(above, below);
            thin(gradients.row(above)[STRENGTH], gradients.row(y), gradients.row(below)[STRENGTH], row[0]);
        };
    }

    /** Whole numbers subtract exactly, so both sides of a symmetric edge tie. The last pixel is repeated. */
    private RowReader wholeLevels(RowReader input) {
        int width = shape().width();
        return (y, row) -> {
            input.read(y, row);
            float[] samples = row[0];
            for (int x = 0; x < width; x++) {
                samples[x] = (float) Math.rint(samples[x] * 65535.0);
            }
            samples[width] = samples[width - 1];
        };
    }

    private static void gradients(float[] upper, float[] lower, float[][] row, int width) {
        for (int x = 0; x < width; x++) {
            float across = upper[x + 1] - upper[x] + lower[x + 1] - lower[x];
            float down = lower[x] - upper[x] + lower[x + 1] - upper[x + 1];
            row[ACROSS][x] = across;
            row[DOWN][x] = down;
            row[STRENGTH][x] = (float) Math.sqrt(across * across + down * down);
        }
    }

    private static void thin(float[] above, float[][] gradient, float[] below, float[] out) {
        float[] strength = gradient[STRENGTH];
        int last = strength.length - 1;
        for (int x = 0; x <= last; x++) {
            float across = gradient[ACROSS][x];
            float down = gradient[DOWN][x];
            int left = Math.max(0, x - 1);
            int right = Math.min(last, x + 1);
            float rival;
            if (Math.abs(down) < EIGHTH * Math.abs(across)) {
                rival = Math.max(strength[left], strength[right]);
            } else if (Math.abs(across) < EIGHTH * Math.abs(down)) {
                rival = Math.max(above[x], below[x]);
            } else {
                rival = across * down > 0 ? Math.max(above[left], below[right]) : Math.max(above[right], below[left]);
            }
            out[x] = strength[x] < rival ? 0 : strength[x];
        }
    }
}
