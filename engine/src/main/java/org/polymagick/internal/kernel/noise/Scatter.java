package org.polymagick.internal.kernel.noise;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Interpolation;

/** Takes each pixel's colour from a random place in the square around it. */
public final class Scatter {
    /** Past this reach a window of rows for each thread takes more memory than storing the image. */
    private static final int STREAMED_REACH = 64;

    private Scatter() {}

    /** The image scattered over the pixels within that reach, with colours between them found by the method. */
    public static Image apply(Image image, int reach, Interpolation method, Dice dice) {
        if (method == Interpolation.BILINEAR && reach <= STREAMED_REACH) {
            return Neighborhood.around(reach + 1)
                    .compute(image, (input, padded) -> bilinear(input, padded, image.shape(), reach, dice));
        }
        Surround surround = Surround.of(image);
        double side = 2 * reach + 1;
        int width = image.width();
        return image.withPixels(image.pixels().whole(image.shape().computed(), raster -> {
            Interpolator interpolator = new Interpolator(surround, raster, method);
            return (y, row) -> {
                for (int x = 0; x < width; x++) {
                    long bits = dice.bits(x, y, 0);
                    interpolator.sample(x + side * (Dice.high(bits) - 0.5), y + side * (Dice.low(bits) - 0.5), row, x);
                }
            };
        }));
    }

    private static RowReader bilinear(RowReader input, Shape padded, Shape shape, int reach, Dice dice) {
        float side = 2 * reach + 1;
        float[][][] lines = new float[2 * reach + 3][][];
        RowWindow window =
                new RowWindow(Premultiplied.reader(input, padded), padded.channels(), padded.width(), lines.length);
        return (y, row) -> {
            window.slide(y, y + lines.length - 1);
            Arrays.setAll(lines, v -> window.row(y + v));
            for (int x = 0; x < shape.width(); x++) {
                long bits = dice.bits(x, y, 0);
                mix(lines, x, 0.5f + side * Dice.high(bits), 0.5f + side * Dice.low(bits), row);
            }
            Premultiplied.undo(row, shape);
        };
    }

    /** Puts at {@code x} of the row the colour that lies that far right of and below the window's corner. */
    private static void mix(float[][][] lines, int x, float right, float down, float[][] row) {
        int left = x + (int) right;
        float dx = right - (int) right;
        float dy = down - (int) down;
        float[][] upper = lines[(int) down];
        float[][] lower = lines[(int) down + 1];
        for (int c = 0; c < upper.length; c++) {
            float above = upper[c][left] + dx * (upper[c][left + 1] - upper[c][left]);
            float below = lower[c][left] + dx * (lower[c][left + 1] - lower[c][left]);
            row[c][x] = above + dy * (below - above);
        }
    }
}
