package org.polymagick.internal.kernel.fourier;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/**
 * Turns pixels into a pair of float images of their spectrum, with the zero frequency at the centre, and back. A pair
 * is <em>polar</em> if it holds magnitude and {@link Phase}; else it holds the real and the imaginary part.
 */
public final class SpectrumImages {
    /** Which Fourier transform divides by the number of pixels. */
    @Attribute("fourier:normalize")
    public static final Key<FourierScaling> SCALING = Key.setting(FourierScaling.FORWARD);

    private SpectrumImages() {}

    /** The two halves of the pair. The transform waits until one is read, and serves both. */
    public static List<Pixels> forward(Pixels pixels, boolean polar, FourierScaling scaling) {
        Spectrum.requireLibrary();
        Shape shape = pixels.shape().withType(SampleType.FLOAT);
        double scale = scaling == FourierScaling.FORWARD ? 1.0 / shape.width() / shape.height() : 1;
        // Half a spectrum of complex numbers is as large as the plane: real parts above, imaginary parts below.
        Shape halves = shape.withSize(shape.width() / 2 + 1, 2 * shape.height());
        Pixels kept = Pixels.defer(halves, () -> halves(pixels.raster(), halves, scale), pixels);
        return List.of(
                kept.whole(shape, raster -> unfolding(raster, shape, polar, false)),
                kept.whole(shape, raster -> unfolding(raster, shape, polar, true)));
    }

    private static Pixels halves(Raster source, Shape halves, double scale) {
        int height = source.shape().height();
        Spectrum spectrum = Spectrum.of(source.shape().size(), true);
        Raster.Builder builder = Raster.builder(halves);
        for (int c = 0; c < halves.channels(); c++) {
            int channel = c;
            spectrum.transform((y, samples) -> Arrays.setAll(samples, x -> source.sample(x, y, channel)));
            inStrips(halves, (y, row) -> {
                builder.read(y, row);
                for (int u = 0; u < halves.width(); u++) {
                    double part = y < height ? spectrum.real(u, y) : spectrum.imaginary(u, y - height);
                    row[channel][u] = (float) (scale * part);
                }
                builder.write(y, row);
            });
        }
        return Pixels.of(builder.build());
    }

    /** Reads one image of the pair. Its left side comes from the opposite frequencies, which are the conjugates. */
    private static RowReader unfolding(Raster halves, Shape shape, boolean polar, boolean second) {
        int height = shape.height();
        int centre = shape.width() / 2;
        float[][] real = halves.shape().newRow();
        float[][] imaginary = halves.shape().newRow();
        return (y, row) -> {
            for (int side = -1; side <= 1; side += 2) {
                int v = Math.floorMod(side * (y - height / 2), height);
                halves.read(v, real);
                halves.read(height + v, imaginary);
                int count = side < 0 ? centre + 1 : shape.width() - centre;
                for (int c = 0; c < real.length; c++) {
                    for (int u = 0; u < count; u++) {
                        row[c][centre + side * u] = (float) part(real[c][u], side * imaginary[c][u], polar, second);
                    }
                }
            }
        };
    }

    private static double part(double real, double imaginary, boolean polar, boolean second) {
        if (polar) {
            return second ? Phase.of(real, imaginary) : Math.sqrt(real * real + imaginary * imaginary);
        }
        return second ? imaginary : real;
    }

    /** The real part of the inverse transform of a pair with one size and layout, in 16 bits. */
    public static Pixels inverse(Pixels first, Pixels second, boolean polar, FourierScaling scaling) {
        Spectrum.requireLibrary();
        Shape shape = first.shape().withType(SampleType.SHORT);
        double scale = scaling == FourierScaling.INVERSE ? 1.0 / shape.width() / shape.height() : 1;
        return Pixels.defer(shape, () -> picture(first.raster(), second.raster(), shape, polar, scale), first, second);
    }

    private static Pixels picture(Raster first, Raster second, Shape shape, boolean polar, double scale) {
        Spectrum spectrum = Spectrum.of(shape.size(), true);
        Raster.Builder builder = Raster.builder(shape);
        for (int c = 0; c < shape.channels(); c++) {
            int channel = c;
            spectrum.clear();
            inStrips(shape, (v, unused) -> fold(first, second, channel, polar, v, spectrum));
            spectrum.invert((y, samples) -> {
                float[][] row = shape.newRow();
                builder.read(y, row);
                for (int x = 0; x < samples.length; x++) {
                    row[channel][x] = Samples.clamp((float) (scale * samples[x]));
                }
                builder.write(y, row);
            });
        }
        return Pixels.of(builder.build());
    }

    /** Averages each frequency with the conjugate of its opposite, so that an edit on either side of the centre counts. */
    private static void fold(Raster first, Raster second, int channel, boolean polar, int v, Spectrum spectrum) {
        int width = first.shape().width();
        int height = first.shape().height();
        for (int side = -1; side <= 1; side += 2) {
            int y = Math.floorMod(height / 2 + side * v, height);
            for (int u = 0; u <= width / 2; u++) {
                int place = width / 2 + side * u;
                int x = place == width ? 0 : place;
                double a = first.sample(x, y, channel) * 0.5;
                double b = second.sample(x, y, channel);
                spectrum.add(u, v, polar ? a * Phase.cosine(b) : a, side * (polar ? a * Phase.sine(b) : b * 0.5));
            }
        }
    }

    /** Visits every row in parallel, with a row of scratch space. */
    private static void inStrips(Shape shape, RowReader visitor) {
        int rows = 32;
        Workers.forEach((shape.height() - 1) / rows + 1, strip -> {
            float[][] row = shape.newRow();
            for (int y = strip * rows; y < Math.min(shape.height(), (strip + 1) * rows); y++) {
                visitor.read(y, row);
            }
        });
    }
}
