package org.polymagick.internal.kernel.resize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Filter;
import org.polymagick.value.Size;

class ResamplingTest {
    private static final FilterCurve LANCZOS = FilterCurve.of(Filter.LANCZOS);

    private static Image resized(Image image, int width, int height) {
        return image.withPixels(Resampling.filtered(image.pixels(), new Size(width, height), LANCZOS));
    }

    private static double lanczos(int input, int output, double step) {
        double x = Math.PI * (input + 0.5 - (output + 0.5) * step) / Math.max(1, step);
        return x == 0 ? 1 : Math.abs(x) < 3 * Math.PI ? 3 * Math.sin(x) * Math.sin(x / 3) / (x * x) : 0;
    }

    @ParameterizedTest
    @CsvSource({"17, 13, 3", "5, 3, 1", "90, 70, 4", "90, 7, 3", "7, 70, 1", "1, 1, 3"})
    void matchesTheDefinitionInBothOrdersOfPasses(int width, int height, int colors) {
        Image source = Pictures.noise(Pictures.rgb(40, 31).withColors(colors), 1);
        float[] samples = Pictures.samples(source);
        Image expected = Pictures.of(source.shape().withSize(width, height).computed(), (x, y, c) -> {
            double sum = 0;
            double total = 0;
            for (int v = 0; v < 31; v++) {
                double down = lanczos(v, y, 31.0 / height);
                for (int u = 0; down != 0 && u < 40; u++) {
                    double weight = down * lanczos(u, x, 40.0 / width);
                    sum += weight * samples[(v * 40 + u) * colors + c];
                    total += weight;
                }
            }
            return sum / total;
        });
        assertArrayEquals(Pictures.samples(expected), Pictures.samples(resized(source, width, height)), 2e-5f);
    }

    @ParameterizedTest
    @CsvSource({"300, 400", "900, 90", "500, 1500"})
    void givesTheSameBitsOnAnyNumberOfThreads(int width, int height) {
        Supplier<float[]> work =
                () -> Pictures.samples(resized(Pictures.noise(Pictures.rgba(200, 900), 2), width, height));
        assertArrayEquals(new Job(Limits.DEFAULT, 1).run(work), new Job(Limits.DEFAULT, 4).run(work));
    }

    @Test
    void rowsMayBeSkippedAndRepeated() {
        Image source = Pictures.noise(Pictures.rgb(9, 400), 3);
        Image all = resized(source, 9, 40);
        Image some = all.withPixels(Nearest.of(Nearest.of(all.pixels(), new Size(9, 8)), new Size(9, 16)));
        int[] bytes = Pictures.bytes(some);
        for (int y = 0; y < 16; y++) {
            assertEquals(Pictures.pixel(resized(source, 9, 40), 0, y / 2 * 5 + 2)[0], bytes[y * 27]);
        }
    }

    @Test
    void aGreatReductionHoldsFewRows() {
        Job tight = new Job(new Limits(10_000, 100_000_000, 100_000), 1);
        Image flat = Pictures.of(Pictures.gray(1000, 1000), (x, y, c) -> 0.4);
        assertEquals(102, tight.run(() -> Pictures.bytes(resized(flat, 10, 10)))[55]);
    }

    @Test
    void aReducedDecodeKeepsThePictureInPlace() {
        // A ramp 101 wide, offered at a quarter with its ragged edge on the left, as after a mirroring.
        Shape shape = Pictures.gray(101, 101).computed();
        Pixels quarter = Pictures.of(shape.withSize(26, 26), (x, y, c) -> (x + 0.5 - 0.75) * 4 / 101)
                .pixels();
        List<Double> limits = new ArrayList<>();
        Pixels offering = Pixels.of(Raster.builder(shape).build(), limit -> {
            limits.add(limit);
            return limit >= 4 ? new Reduction(quarter, 4, 0.75, 0) : null;
        });
        assertEquals(0.55, Pictures.samples(resized(Image.of(offering), 10, 10))[5], 1e-3);
        assertEquals(10.1 / 1.75, limits.get(0), 1e-9);

        Resampling.filtered(offering, new Size(10, 10), FilterCurve.of(Filter.POINT));
        assertEquals(1, limits.get(1));
    }
}
