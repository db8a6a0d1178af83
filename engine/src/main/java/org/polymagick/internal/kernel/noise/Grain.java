package org.polymagick.internal.kernel.noise;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Channels;
import org.polymagick.value.Noise;

/**
 * Noise of one distribution and strength, with ImageMagick's constants.
 *
 * @param attenuate a factor on the noise; for Poisson noise, on the number of photons, so that more is cleaner
 */
public record Grain(Noise noise, double attenuate) {
    private static final float UNIFORM_WIDTH = 1f / 64;
    private static final float GAUSSIAN_SIGMA = 5f / 64;
    private static final float MULTIPLICATIVE_SIGMA = 0.25f;
    private static final float IMPULSE_SHARE = 0.05f;
    private static final float LAPLACIAN_SCALE = 5f / 128;
    private static final float PHOTONS = 12.5f;

    private static final float[] COSINES = new float[1 << 12];

    static {
        for (int i = 0; i < COSINES.length; i++) {
            COSINES[i] = (float) Math.cos((i + 0.5) * Math.PI / COSINES.length);
        }
    }

    public Grain {
        if (!Double.isFinite(attenuate)) {
            throw new IllegalArgumentException("attenuate must be a finite number");
        }
    }

    /** The image with noise in the named channels. The default is the colours without alpha. */
    public Image addTo(Image image, Channels channels, Dice dice) {
        Image prepared = ChannelChoice.prepare(image, channels);
        Shape shape = prepared.shape().computed();
        boolean[] chosen = ChannelChoice.chosen(shape, channels);
        return prepared.withPixels(prepared.pixels().map(shape, in -> (y, row) -> {
            in.read(y, row);
            for (int c = 0; c < chosen.length; c++) {
                for (int x = 0; chosen[c] && x < shape.width(); x++) {
                    row[c][x] = disturb(row[c][x], dice.bits(x, y, c));
                }
            }
        }));
    }

    /** One sample with noise drawn from 64 random bits. It may leave the range from 0 to 1. */
    public float disturb(float sample, long bits) {
        float strength = (float) attenuate;
        float uniform = Dice.high(bits);
        return switch (noise) {
            case UNIFORM -> sample + strength * UNIFORM_WIDTH * (uniform - 0.5f);
            case GAUSSIAN -> sample + strength * GAUSSIAN_SIGMA * normal(bits);
            case MULTIPLICATIVE -> sample + sample * strength * MULTIPLICATIVE_SIGMA * normal(bits);
            case IMPULSE ->
                uniform < strength * IMPULSE_SHARE ? 0 : 1 - uniform < strength * IMPULSE_SHARE ? 1 : sample;
            case LAPLACIAN ->
                sample + strength * LAPLACIAN_SCALE * Math.copySign((float) Math.log(uniform), Dice.low(bits) - 0.5f);
            case POISSON -> strength > 0 ? poisson(sample * strength * PHOTONS, bits) / (strength * PHOTONS) : sample;
            case RANDOM -> strength * uniform;
        };
    }

    /** By the Box-Muller transform. */
    private static float normal(long bits) {
        return (float) Math.sqrt(-2 * Math.log(Dice.high(bits))) * COSINES[(int) bits & (COSINES.length - 1)];
    }

    private static float poisson(float mean, long bits) {
        return mean < Poisson.GREATEST_MEAN
                ? Poisson.count(Math.max(0, mean), bits)
                : (float) Math.rint(mean + Math.sqrt(mean) * normal(bits));
    }
}
