package org.polymagick.internal.kernel.convolve;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Stage;

/** Sharpens by adding what a blur takes away. */
public final class Sharpening extends Stage {
    /** Turns the least margin that 16 bits show into a whole weight. */
    private static final float STEEP = 1e9f;

    private final float gain;
    private final float threshold;

    private Sharpening(Pixels sharp, Pixels blurred, double gain, double threshold) {
        super(blurred.shape().computed(), sharp, blurred);
        this.gain = (float) gain;
        this.threshold = (float) threshold;
    }

    /** Adds {@code gain} times each difference from the blurred image, unless it is less than the threshold. */
    public static Image unsharp(Image image, Image blurred, double gain, double threshold) {
        return image.withPixels(Pixels.of(new Sharpening(image.pixels(), blurred.pixels(), gain, threshold)));
    }

    /**
     * Convolves with a negative Gaussian whose middle cell is minus twice its sum, scaled to keep the brightness. That is
     * an unsharp mask with a gain of 1 / (1 + the middle weight), and so separable.
     */
    public static Image sharpen(Image image, Gaussian gaussian) {
        Gaussian whole = new Gaussian(Math.ceil(gaussian.radius()), gaussian.sigma());
        double middle = whole.pointWeights()[whole.reach()];
        return unsharp(image, whole.pointBlur(image), 1 / (1 + middle * middle), 0);
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        float[][] blurred = shape().newRow();
        return (y, row) -> {
            readers.get(0).read(y, row);
            readers.get(1).read(y, blurred);
            for (int c = 0; c < blurred.length; c++) {
                boost(row[c], blurred[c], gain, threshold);
            }
        };
    }

    private static void boost(float[] samples, float[] blurred, float gain, float threshold) {
        for (int x = 0; x < blurred.length; x++) {
            float detail = samples[x] - blurred[x];
            float margin = Math.abs(detail) - threshold;
            samples[x] += gain * detail * Math.min(1, (margin + Math.abs(margin)) * STEEP);
        }
    }
}
