package org.polymagick.internal.kernel.convolve;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/**
 * Blurs or sharpens with a Gaussian that is cut off at another distance for each pixel. Columns are summed once for every
 * distance, so a pixel costs one line of its square and not the whole.
 */
public final class VaryingGaussian extends Stage {
    private final Shape padded;
    private final int reach;
    private final boolean sharpens;
    private final float bias;

    /** The normal density at each distance. */
    private final float[] weights;

    /** For each distance, the factor on the sum over the square, and that on the pixel itself. */
    private final float[] ofSquare;

    private final float[] ofPixel;

    private VaryingGaussian(
            Image image, Pixels padded, Pixels edges, Gaussian gaussian, boolean sharpens, double bias) {
        super(image.shape().computed(), padded, edges);
        this.padded = padded.shape();
        this.reach = gaussian.squareReach();
        this.sharpens = sharpens;
        this.bias = (float) bias;
        this.weights = new float[reach + 1];
        this.ofSquare = new float[reach + 1];
        this.ofPixel = new float[reach + 1];
        // Under a sigma of 0.4 the density passes 1, and would only magnify rounding.
        double peak = Math.min(1, 1 / (gaussian.sigma() * Math.sqrt(2 * Math.PI)));
        double line = -peak;
        for (int k = 0; k <= reach; k++) {
            weights[k] = (float) (peak * gaussian.bell(k));
            line += 2 * weights[k];
            double gain = sharpens ? -1 / (line * line + peak * peak) : 1;
            ofSquare[k] = (float) gain;
            ofPixel[k] = (float) (1 - gain * line * line);
        }
    }

    /** Blurs least where {@code edges}, one channel from 0 to 1, is greatest. The pixel gets the weight that is cut off. */
    public static Image blur(Image image, Pixels edges, Gaussian gaussian) {
        return apply(image, edges, gaussian, false, 0);
    }

    /** Sharpens most where {@code edges} is greatest, and raises the colours by {@code bias}. */
    public static Image sharpen(Image image, Pixels edges, Gaussian gaussian, double bias) {
        return apply(image, edges, gaussian, true, bias);
    }

    private static Image apply(Image image, Pixels edges, Gaussian gaussian, boolean sharpens, double bias) {
        int reach = gaussian.squareReach();
        Pixels padded = Surround.of(image).padded(reach, reach, reach, reach);
        return image.withPixels(Pixels.of(new VaryingGaussian(image, padded, edges, gaussian, sharpens, bias)));
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        RowWindow window = new RowWindow(
                Premultiplied.reader(readers.get(0), padded), padded.channels(), padded.width(), 2 * reach + 1);
        float[][] edges = new float[1][shape().width()];
        int[] cuts = new int[shape().width()];
        float[][] columns = new float[reach + 1][padded.width()];
        Pace pace = new Pace();
        return (y, row) -> {
            window.slide(y, y + 2 * reach);
            readers.get(1).read(y, edges);
            int widest = cut(edges[0], cuts);
            for (int c = 0; c < padded.channels(); c++) {
                float[] middle = window.row(y + reach)[c];
                Arrays.fill(columns[0], 0);
                addPair(columns[0], middle, middle, weights[0] / 2, columns[0]);
                for (int k = 1; k <= widest; k++) {
                    pace.spend(padded.width());
                    addPair(
                            columns[k - 1],
                            window.row(y + reach - k)[c],
                            window.row(y + reach + k)[c],
                            weights[k],
                            columns[k]);
                }
                across(columns, middle, cuts, row[c]);
            }
            Premultiplied.undo(row, shape());
            for (int c = 0; bias != 0 && c < padded.colors(); c++) {
                for (int x = 0; x < cuts.length; x++) {
                    row[c][x] += bias;
                }
            }
        };
    }

    /** Finds how far each pixel's kernel reaches, and gives the greatest. */
    private int cut(float[] edges, int[] cuts) {
        int widest = 0;
        for (int x = 0; x < cuts.length; x++) {
            float loss = Samples.clamp(sharpens ? 1 - edges[x] : edges[x]);
            cuts[x] = reach - Math.round(loss * (2 * reach + 1)) / 2;
            widest = Math.max(widest, cuts[x]);
        }
        return widest;
    }

    private static void addPair(float[] sums, float[] above, float[] below, float weight, float[] result) {
        for (int x = 0; x < result.length; x++) {
            result[x] = sums[x] + (above[x] + below[x]) * weight;
        }
    }

    private void across(float[][] columns, float[] middle, int[] cuts, float[] result) {
        for (int x = 0; x < cuts.length; x++) {
            int cut = cuts[x];
            int at = x + reach;
            float[] sums = columns[cut];
            float sum = sums[at] * weights[0];
            for (int k = 1; k <= cut; k++) {
                sum += (sums[at - k] + sums[at + k]) * weights[k];
            }
            result[x] = sum * ofSquare[cut] + middle[at] * ofPixel[cut];
        }
    }

    @Override
    protected int warmUpRows() {
        return 2 * reach;
    }
}
