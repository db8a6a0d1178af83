package org.polymagick.internal.kernel.denoise;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.window.Fold;
import org.polymagick.internal.kernel.window.Luma;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.kernel.window.SlidingBox;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/** Kuwahara's filter: of the four squares that have a pixel as a corner, the one whose luma varies least colours it. */
public final class CalmestQuadrant implements RowReader {
    private final int side;
    private final int width;
    private final int channels;
    private final RowWindow pixels;

    /** By each square's top left corner: the colour at its middle, then its variance. */
    private final RowWindow squares;

    private final SlidingBox box;
    private final float[] shifted;
    private final Shape shape;

    private CalmestQuadrant(RowReader input, Shape padded, int side) {
        this.side = side;
        this.width = padded.width() - 2 * side + 1;
        this.channels = padded.channels();
        this.shape = padded.withSize(width, 1);
        RowReader prepared = Premultiplied.reader(Luma.appended(input, padded), padded);
        this.pixels = new RowWindow(prepared, channels + 1, padded.width(), side + 1);
        RowReader luma = (y, row) -> System.arraycopy(pixels.row(y)[channels], 0, row[0], 0, padded.width());
        this.box =
                new SlidingBox(luma, 1, padded.width(), new Size(side, side), List.of(Fold.SUM, Fold.SUM_OF_SQUARES));
        this.shifted = new float[width + side - 1];
        this.squares = new RowWindow(this::measure, channels + 1, shifted.length, side);
    }

    /** The image filtered with squares of that side. */
    public static Image apply(Image image, int side) {
        return new Neighborhood(side - 1, side - 1, side, side)
                .compute(image, (input, padded) -> new CalmestQuadrant(input, padded, side));
    }

    /** As in ImageMagick, a square's middle is half its side from the centre of its first pixel. */
    private void measure(int y, float[][] row) {
        pixels.slide(y, y + side);
        box.moveTo(y);
        double[] sums = box.result(0, 0);
        double[] squared = box.result(0, 1);
        double share = 1.0 / side / side;
        for (int x = 0; x < shifted.length; x++) {
            row[channels][x] = (float) (squared[x] - sums[x] * sums[x] * share);
        }
        int near = side / 2;
        int far = (side + 1) / 2;
        for (int c = 0; c < channels; c++) {
            Arrays.fill(row[c], 0);
            addQuarter(pixels.row(y + near)[c], near, row[c]);
            addQuarter(pixels.row(y + near)[c], far, row[c]);
            addQuarter(pixels.row(y + far)[c], near, row[c]);
            addQuarter(pixels.row(y + far)[c], far, row[c]);
        }
    }

    private void addQuarter(float[] samples, int offset, float[] sums) {
        float[] moved = shifted;
        System.arraycopy(samples, offset, moved, 0, moved.length);
        for (int x = 0; x < moved.length; x++) {
            sums[x] += moved[x] * 0.25f;
        }
    }

    @Override
    public void read(int y, float[][] row) {
        squares.slide(y, y + side - 1);
        float[][] upper = squares.row(y);
        float[][] lower = squares.row(y + side - 1);
        for (int x = 0; x < width; x++) {
            int above = calmer(upper[channels], x);
            int below = calmer(lower[channels], x);
            boolean isBelow = lower[channels][below] < upper[channels][above];
            float[][] line = isBelow ? lower : upper;
            int column = isBelow ? below : above;
            for (int c = 0; c < channels; c++) {
                row[c][x] = line[c][column];
            }
        }
        Premultiplied.undo(row, shape);
    }

    private int calmer(float[] variances, int left) {
        // The sign bit of the difference, since a branch on noise would be mispredicted half the time.
        int rightIsLess = Float.floatToRawIntBits(variances[left + side - 1] - variances[left]) >> 31;
        return left + (rightIsLess & (side - 1));
    }
}
