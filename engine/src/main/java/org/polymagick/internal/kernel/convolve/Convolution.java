package org.polymagick.internal.kernel.convolve;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.OptionalLibrary;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.simd.Sums;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.value.Channels;

/**
 * Convolves an image with a kernel, so that a lone bright pixel turns into the kernel as it is written.
 *
 * <p>A kernel whose sum is not zero is a mean times a gain. The mean is weighted by alpha and blurs alpha too; the gain
 * and the bias reach alpha only if it is named, so an opaque picture stays opaque. A kernel that sums to zero measures
 * change: it sees the picture as if on black, and leaves alpha alone unless that is named.
 */
public final class Convolution {

    /** A sum this small against the sizes of the weights is a zero that was written with few digits. */
    private static final double NEGLIGIBLE = 1e-3;

    /** With more weights than this in one pass, going through the spectrum is quicker. */
    private static final int MOST_TAPS = 200;

    private Convolution() {}

    /** The named channels convolved, and raised by {@code bias} on a scale of 0 to 1. Edges follow the image's method. */
    public static Image apply(Image image, Kernel kernel, double bias, Channels channels) {
        double[][] grid = turned(kernel);
        double sum = Arrays.stream(grid).flatMapToDouble(Arrays::stream).sum();
        double size = Arrays.stream(grid)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .sum();
        boolean isMean = Math.abs(sum) > NEGLIGIBLE * size;
        double gain = isMean ? sum : 1;
        for (double[] row : grid) {
            Arrays.setAll(row, x -> row[x] / gain);
        }
        List<Taps> passes = new Taps(grid).factors();
        BiConsumer<float[][], Shape> finish = (row, shape) -> {
            if (isMean) {
                Premultiplied.undo(row, shape);
            }
            int scaled = gain == 1 && bias == 0 ? 0 : channels.hasAlpha() ? shape.channels() : shape.colors();
            for (int c = 0; c < scaled; c++) {
                Sums.LOOPS.get().line(row[c], (float) gain, (float) bias, row[c], 0, shape.width());
            }
        };
        boolean keepsAlpha = !isMean && image.hasAlpha() && channels.isDefault();
        return ChannelChoice.only(image, keepsAlpha ? ChannelChoice.COLORS : channels, prepared -> {
            int right = kernel.originX();
            int bottom = kernel.originY();
            Pixels padded = Surround.of(prepared)
                    .padded(kernel.width() - 1 - right, kernel.height() - 1 - bottom, right, bottom);
            Shape shape = prepared.shape().computed();
            boolean large = passes.size() == 1 && passes.get(0).count() > MOST_TAPS;
            return prepared.withPixels(Pixels.of(
                    large && OptionalLibrary.JTRANSFORMS.isPresent()
                            ? new FourierStage(shape, padded, grid, finish)
                            : new TapStage(shape, padded, passes, finish)));
        });
    }

    /** The weights of the inputs around an output, which are the kernel's turned by half a circle. */
    private static double[][] turned(Kernel kernel) {
        double[][] grid = new double[kernel.height()][kernel.width()];
        for (int y = 0; y < kernel.height(); y++) {
            for (int x = 0; x < kernel.width(); x++) {
                double value = kernel.at(kernel.width() - 1 - x, kernel.height() - 1 - y);
                grid[y][x] = Double.isNaN(value) ? 0 : value;
            }
        }
        return grid;
    }
}
