package org.polymagick.internal.kernel.denoise;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/**
 * Splits an image into five octaves of detail with the undecimated (à trous) transform, and takes from each the part that
 * is small enough to be noise. The image is reflected at its edges.
 */
public final class WaveletShrinkage extends Stage {
    /** The standard deviation that white noise of 1 has in each octave. */
    private static final float[] NOISE = {0.8002f, 0.2735f, 0.1202f, 0.0585f, 0.0291f};

    private static final int REACH = (1 << NOISE.length) - 1;

    private final float threshold;
    private final float share;

    private WaveletShrinkage(Pixels input, double threshold, double softness) {
        super(input.shape().computed(), input);
        this.threshold = (float) threshold;
        this.share = (float) (1 - softness);
    }

    /** The image less its noise, whose size is {@code threshold} and of which the share {@code softness} stays. */
    public static Image apply(Image image, double threshold, double softness) {
        return image.withPixels(Pixels.of(new WaveletShrinkage(image.pixels(), threshold, softness)));
    }

    /** Between octaves, a row holds the smoothed channels and then the cleaned ones. */
    @Override
    protected RowReader open(List<RowReader> readers) {
        Shape shape = shape();
        int channels = shape.channels();
        RowReader input = Premultiplied.reader(readers.get(0), shape);
        RowReader chain = (y, row) -> {
            input.read(y, row);
            for (int c = 0; c < channels; c++) {
                System.arraycopy(row[c], 0, row[channels + c], 0, shape.width());
            }
        };
        for (int octave = 0; octave < NOISE.length; octave++) {
            chain = octave(chain, 1 << octave, threshold * NOISE[octave]);
        }
        RowReader last = chain;
        float[][] both = new float[2 * channels][shape.width()];
        return (y, row) -> {
            System.arraycopy(row, 0, both, channels, channels);
            last.read(y, both);
            Premultiplied.undo(row, shape);
        };
    }

    private RowReader octave(RowReader finer, int gap, float limit) {
        int width = shape().width();
        int height = shape().height();
        int channels = shape().channels();
        RowWindow window = new RowWindow(finer, 2 * channels, width, Math.min(height, 2 * gap + 1));
        float[] left = new float[width];
        float[] right = new float[width];
        return (y, row) -> {
            window.slide(Math.max(0, y - gap), Math.min(height - 1, y + gap));
            float[][] level = window.row(y);
            float[][] above = window.row(reflected(y - gap, height));
            float[][] below = window.row(reflected(y + gap, height));
            for (int c = 0; c < channels; c++) {
                smooth(above[c], level[c], below[c], row[c], width);
                shift(row[c], -gap, left);
                shift(row[c], gap, right);
                smooth(left, row[c], right, row[c], width);
                shrink(level[c], row[c], limit, level[channels + c], row[channels + c]);
            }
        };
    }

    private static int reflected(int index, int count) {
        int period = Math.max(1, 2 * count - 2);
        int phase = Math.floorMod(index, period);
        return phase < count ? phase : period - phase;
    }

    private static void shift(float[] samples, int by, float[] shifted) {
        int outside = Math.min(Math.abs(by), shifted.length);
        int inside = shifted.length - outside;
        System.arraycopy(samples, by > 0 ? outside : 0, shifted, by > 0 ? 0 : outside, inside);
        for (int i = 0; i < outside; i++) {
            int x = by > 0 ? inside + i : i;
            shifted[x] = samples[reflected(x + by, shifted.length)];
        }
    }

    private static void smooth(float[] before, float[] middle, float[] after, float[] result, int count) {
        for (int x = 0; x < count; x++) {
            result[x] = (before[x] + after[x]) * 0.25f + middle[x] * 0.5f;
        }
    }

    private void shrink(float[] fine, float[] coarse, float limit, float[] cleaned, float[] result) {
        float half = share / 2;
        for (int x = 0; x < fine.length; x++) {
            float detail = fine[x] - coarse[x];
            // Twice the detail, held to the limit either way.
            result[x] = cleaned[x] - half * (Math.abs(detail + limit) - Math.abs(detail - limit));
        }
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return y - REACH;
    }

    @Override
    protected int warmUpRows() {
        return 2 * REACH;
    }
}
