package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.convolve.Convolution;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.VirtualPixel;

class BlurTest {
    private static Image blurred(Image image, String geometry) {
        return new Blur(Numbers.parse(geometry), null, null, Channels.DEFAULT).apply(image);
    }

    /** The expected values are PerlMagick's. */
    @ParameterizedTest
    @CsvSource({"0x0.5, 5, 0.6919", "0x1, 9, 0.3846", "0x2, 17, 0.1976", "2, 5, 0.3892", "0.3x2, 3, 0.3611", "2x0, 1, 1"
    })
    void aDotSpreadsAsInPerlMagick(String geometry, int width, double peak) {
        float[] row =
                Pictures.samples(blurred(Pictures.of(Pictures.gray(41, 1), (x, y, c) -> x == 20 ? 1 : 0), geometry));
        assertEquals(peak, row[20], 1e-4);
        assertEquals(width, IntStream.range(0, 41).filter(x -> row[x] > 0).count());
    }

    @ParameterizedTest
    @CsvSource({"6, EDGE", "13.5, EDGE", "70, EDGE", "9, TILE", "9, BLACK", "2, MIRROR"})
    void aWideBlurIsWithinATenthOfALevelOfTheExactOne(double sigma, VirtualPixel edges) {
        Image image = Pictures.of(Pictures.gray(90, 70), (x, y, c) -> x == 0 || (x / 25 + y / 18) % 2 == 0 ? 1 : 0)
                .with(Sampling.VIRTUAL_PIXEL, edges);
        double[] weights = new Gaussian(0, sigma).weights();
        Image across = Convolution.apply(image, Kernel.of(weights.length, 1, weights), 0, Channels.DEFAULT);
        Image exact = Convolution.apply(across, Kernel.of(1, weights.length, weights), 0, Channels.DEFAULT);
        assertArrayEquals(Pictures.samples(exact), Pictures.samples(blurred(image, "0x" + sigma)), 0.1f / 255);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x2", "0x20", "0x3000"})
    void hiddenColourLeavesNoFringe(String geometry) {
        Image redOnHiddenGreen =
                Pictures.of(Pictures.rgba(12, 1), (x, y, c) -> (x < 6 ? c == 0 || c == 3 : c == 1) ? 1 : 0);
        int[] pixel = Pictures.pixel(blurred(redOnHiddenGreen, geometry), 6, 0);
        assertArrayEquals(new int[] {255, 0, 0}, Arrays.copyOf(pixel, 3));
        assertEquals(115, pixel[3], 15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x2", "0x8"})
    void givesTheSameBitsOnAnyNumberOfThreads(String geometry) {
        Supplier<float[]> work = () -> Pictures.samples(blurred(Pictures.noise(Pictures.rgba(150, 700), 2), geometry));
        assertArrayEquals(new Job(Limits.DEFAULT, 1).run(work), new Job(Limits.DEFAULT, 4).run(work));
    }

    @Test
    void singleParametersWinAndOtherChannelsStay() {
        Image image = Pictures.noise(Pictures.rgb(9, 9), 1);
        int[] pixel =
                Pictures.pixel(new Blur(Numbers.parse("1x9"), 3.0, 2.0, Channels.parse("Red")).apply(image), 4, 4);
        assertEquals(Pictures.pixel(blurred(image, "3x2"), 4, 4)[0], pixel[0]);
        assertEquals(Pictures.pixel(image, 4, 4)[1], pixel[1]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0x-1", "0x2+1", "0x5%"})
    void senselessNumbersAreRefused(String geometry) {
        assertThrows(IllegalArgumentException.class, () -> blurred(Pictures.waves(Pictures.gray(2, 2)), geometry));
    }
}
