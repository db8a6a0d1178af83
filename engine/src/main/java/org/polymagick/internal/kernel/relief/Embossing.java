package org.polymagick.internal.kernel.relief;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.window.Neighborhood;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;

/**
 * Raises a relief along the rising diagonal: each colour gains its differences from the pixels on that line, by negative
 * Gaussian weights that are scaled so that, with the pixel's own weight of 1, they sum to 1. A neighbour counts as far as
 * it is opaque, and alpha stays.
 */
public final class Embossing implements RowReader {
    /** Near a sigma of 1.13 the weights sum to nothing, and scaling by less than this would leave only rounding. */
    private static final double LEAST_SUM = 1e-3;

    private final Shape padded;
    private final float[] weights;
    private final int reach;
    private final RowWindow window;
    private final float[] pixels;
    private final float[] neighbors;
    private final float[] alpha;

    private Embossing(RowReader input, Shape padded, float[] weights) {
        this.padded = padded;
        this.weights = weights;
        this.reach = weights.length / 2;
        this.window = new RowWindow(input, padded.channels(), padded.width(), weights.length);
        this.pixels = new float[padded.width() - 2 * reach];
        this.neighbors = new float[pixels.length];
        this.alpha = new float[pixels.length];
        Arrays.fill(alpha, 1);
    }

    public static Image apply(Image image, Gaussian gaussian) {
        int reach = Math.min(gaussian.lineReach(), new Gaussian(0, gaussian.sigma()).reach());
        // A step along the diagonal is the root of 2 long, which squares the curve.
        double[] bell = IntStream.rangeClosed(-reach, reach)
                .mapToDouble(i -> gaussian.bell(i) * gaussian.bell(i))
                .toArray();
        double sum = 2 - Arrays.stream(bell).sum();
        float[] weights = new float[bell.length];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) (-bell[i] / Math.copySign(Math.max(LEAST_SUM, Math.abs(sum)), sum));
        }
        return Neighborhood.around(reach).compute(image, (input, padded) -> new Embossing(input, padded, weights));
    }

    @Override
    public void read(int y, float[][] row) {
        window.slide(y, y + 2 * reach);
        for (int c = 0; c < padded.channels(); c++) {
            System.arraycopy(window.row(y + reach)[c], reach, row[c], 0, pixels.length);
        }
        for (int c = 0; c < padded.colors(); c++) {
            System.arraycopy(row[c], 0, pixels, 0, pixels.length);
            for (int v = 0; v < weights.length; v++) {
                float[][] line = window.row(y + v);
                System.arraycopy(line[c], 2 * reach - v, neighbors, 0, pixels.length);
                if (padded.alpha()) {
                    System.arraycopy(line[padded.colors()], 2 * reach - v, alpha, 0, pixels.length);
                }
                addDifferences(pixels, neighbors, alpha, weights[v], row[c]);
            }
        }
    }

    private static void addDifferences(float[] pixels, float[] neighbors, float[] alpha, float weight, float[] sums) {
        for (int x = 0; x < pixels.length; x++) {
            sums[x] += (neighbors[x] - pixels[x]) * alpha[x] * weight;
        }
    }
}
