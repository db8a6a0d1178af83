package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Status;

/** Makes and inspects small images for tests. */
public final class Pictures {
    private Pictures() {}

    /** A sample for each position and channel. */
    public interface Formula {
        double at(int x, int y, int channel);
    }

    public static Shape gray(int width, int height) {
        return new Shape(width, height, 1, false, SampleType.BYTE);
    }

    public static Shape rgb(int width, int height) {
        return new Shape(width, height, 3, false, SampleType.BYTE);
    }

    public static Shape rgba(int width, int height) {
        return rgb(width, height).withAlpha(true);
    }

    /** An image that streams as a decoded file does, so a stage that reads rows out of order fails. */
    public static Image of(Shape shape, Formula formula) {
        return Image.of(Pixels.of(new Sequential<Integer>(shape, 1) {
            @Override
            protected Supplier<Integer> start() {
                return new AtomicInteger()::getAndIncrement;
            }

            @Override
            protected RowReader open(IntFunction<Integer> strips) {
                return (y, row) -> {
                    int line = strips.apply(y);
                    for (int c = 0; c < shape.channels(); c++) {
                        for (int x = 0; x < shape.width(); x++) {
                            row[c][x] = (float) formula.at(x, line, c);
                        }
                        Samples.round(row[c], shape.width(), shape.type());
                    }
                };
            }
        }));
    }

    /** An image from values of 0 to 255, pixel after pixel. */
    public static Image ofBytes(Shape shape, int... values) {
        return of(shape, (x, y, c) -> values[(y * shape.width() + x) * shape.channels() + c] / 255.0);
    }

    /** Smooth waves that differ between channels. */
    public static Image waves(Shape shape) {
        return of(
                shape,
                (x, y, c) -> 0.5 + 0.25 * Math.sin(x / (5.0 + c) + c) + 0.2 * Math.cos(y / (7.0 - c) + x / 23.0));
    }

    public static Image noise(Shape shape, long seed) {
        return of(shape, (x, y, c) -> new SplittableRandom(seed * 1_000_003 + (y * 65_537L + x) * 5 + c).nextDouble());
    }

    /** Every sample, pixel after pixel. */
    public static float[] samples(Image image) {
        int channels = image.shape().channels();
        float[] all = new float[image.width() * image.height() * channels];
        image.pixels().forEachRow((y, row) -> {
            for (int i = 0; i < image.width() * channels; i++) {
                all[y * image.width() * channels + i] = row[i % channels][i / channels];
            }
        });
        return all;
    }

    /** Every sample from 0 to 255, pixel after pixel. */
    public static int[] bytes(Image image) {
        float[] samples = samples(image);
        return IntStream.range(0, samples.length)
                .map(i -> Math.round(samples[i] * 255))
                .toArray();
    }

    /** The samples of one pixel, from 0 to 255. */
    public static int[] pixel(Image image, int x, int y) {
        Raster raster = image.pixels().raster();
        return IntStream.range(0, image.shape().channels())
                .map(c -> Math.round(raster.sample(x, y, c) * 255))
                .toArray();
    }

    /** The root-mean-square difference, from 0 to 255, of two images with one size and layout. */
    public static double distance(Image a, Image b) {
        assertEquals(a.shape().withType(SampleType.BYTE), b.shape().withType(SampleType.BYTE));
        float[] first = samples(a);
        float[] second = samples(b);
        return 255
                * Math.sqrt(IntStream.range(0, first.length)
                        .mapToDouble(i -> Math.pow(first[i] - second[i], 2))
                        .average()
                        .orElseThrow());
    }

    /** The image in sRGB with alpha, so that any two can be compared. */
    public static Image inRgba(Image image) {
        return Layouts.withAlpha(Layouts.inSpace(image, Colorspace.SRGB));
    }

    /** The warnings that the work gives. */
    public static Status warnings(Runnable work) {
        Job job = new Job();
        return job.run(() -> {
            work.run();
            return job.status();
        });
    }
}
