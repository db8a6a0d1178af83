package org.polymagick.internal.kernel.convolve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;

class LargeKernelTest {
    private static final Kernel LOPSIDED = Kernel.of(
            31, 24, new SplittableRandom(3).doubles(31 * 24, 0, 2.0 / (31 * 24)).toArray());

    private static float[] convolved(Shape shape, int threads) {
        return new Job(Limits.DEFAULT, threads)
                .run(() ->
                        Pictures.samples(Convolution.apply(Pictures.noise(shape, 1), LOPSIDED, 0, Channels.DEFAULT)));
    }

    @ParameterizedTest
    @CsvSource({"1,1", "300,2", "260,270"})
    void givesTheSumThatDefinesConvolution(int width, int height) {
        float[] source = Pictures.samples(Pictures.noise(Pictures.gray(width, height), 1));
        float[] result = convolved(Pictures.gray(width, height), 2);
        for (int i = 0; i < result.length; i += 7) {
            double sum = 0;
            for (int k = 0; k < 31 * 24; k++) {
                int x = Math.max(0, Math.min(width - 1, i % width - k % 31 + LOPSIDED.originX()));
                int y = Math.max(0, Math.min(height - 1, i / width - k / 31 + LOPSIDED.originY()));
                sum += LOPSIDED.at(k % 31, k / 31) * source[y * width + x];
            }
            assertEquals(sum, result[i], 1.0 / 65535);
        }
    }

    @Test
    void doesNotDependOnTheThreads() {
        assertArrayEquals(convolved(Pictures.rgba(90, 900), 1), convolved(Pictures.rgba(90, 900), 4));
    }

    @Test
    void hiddenColoursLeaveNoFringe() {
        Image halfHidden = Pictures.of(Pictures.rgba(40, 40), (x, y, c) -> (x < 20) == (c == 0 || c == 3) ? 1 : 0);
        int[] pixel = Pictures.pixel(Convolution.apply(halfHidden, LOPSIDED, 0, Channels.DEFAULT), 22, 20);
        assertEquals(List.of(0, 0), List.of(pixel[1], pixel[2]));
    }
}
