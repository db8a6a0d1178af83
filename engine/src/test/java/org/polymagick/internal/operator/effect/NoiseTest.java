package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.Interpolation;
import org.polymagick.value.Noise;

class NoiseTest {
    private static Image flat(double level) {
        return Pictures.of(Pictures.rgb(200, 200).computed(), (x, y, c) -> level)
                .with(Chance.SEED, 7L);
    }

    private static Image noisy(Image image, Noise noise, double attenuate) {
        return new AddNoise(noise, attenuate, Channels.DEFAULT)
                .apply(List.of(image))
                .get(0);
    }

    /** The deviations are those of the distributions: width / sqrt 12, scale * sqrt 2, sqrt(photons) and so on. */
    @ParameterizedTest
    @CsvSource({
        "UNIFORM, 1, 0.5, 0.004511", "GAUSSIAN, 1, 0.5, 0.078125", "GAUSSIAN, 0.5, 0.5, 0.039063",
        "MULTIPLICATIVE, 1, 0.4, 0.1", "IMPULSE, 1, 0.5, 0.158114", "LAPLACIAN, 1, 0.5, 0.055243",
        "POISSON, 1, 0.2, 0.126491", "POISSON, 100, 0.5, 0.02", "RANDOM, 1, 0.5, 0.288675"
    })
    void eachDistributionHasItsMeanAndDeviation(Noise noise, double attenuate, double level, double deviation) {
        float[] samples = Pictures.samples(noisy(flat(level), noise, attenuate));
        double[] errors = IntStream.range(0, samples.length)
                .mapToDouble(i -> samples[i] - level)
                .toArray();
        assertEquals(0, Arrays.stream(errors).average().orElseThrow(), deviation / 100);
        assertEquals(
                deviation,
                Math.sqrt(Arrays.stream(errors).map(e -> e * e).average().orElseThrow()),
                deviation / 50);
    }

    @Test
    void aSeedFixesTheNoiseOnAnyNumberOfThreads() {
        Supplier<float[]> work = () -> Pictures.samples(noisy(flat(0.5), Noise.GAUSSIAN, 1));
        assertArrayEquals(new Job(Limits.DEFAULT, 1).run(work), new Job(Limits.DEFAULT, 4).run(work));
    }

    @Test
    void withoutASeedEachCallDiffers() {
        Image image = flat(0.5).with(Chance.SEED, null);
        assertTrue(Pictures.distance(noisy(image, Noise.RANDOM, 1), noisy(image, Noise.RANDOM, 1)) > 100);
    }

    @Test
    void framesAndLaterCallsGetOtherNumbersUntilTheSeedIsSetAgain() {
        List<Image> frames = new AddNoise(Noise.RANDOM, 1.0, Channels.DEFAULT).apply(List.of(flat(0), flat(0)));
        Image first = frames.get(0);
        assertTrue(Pictures.distance(first, frames.get(1)) > 100);
        assertTrue(Pictures.distance(first, noisy(first, Noise.RANDOM, 1)) > 100);
        assertEquals(0, Pictures.distance(first, noisy(Chance.seed(first, 7), Noise.RANDOM, 1)));
    }

    @Test
    void alphaIsLeftAloneUnlessNamed() {
        Image image = Pictures.ofBytes(Pictures.rgba(1, 1), 9, 9, 9, 200);
        assertEquals(200, Pictures.bytes(noisy(image, Noise.RANDOM, 0))[3]);
        Image named = new AddNoise(Noise.RANDOM, 0.0, Channels.parse("Alpha"))
                .apply(List.of(image))
                .get(0);
        assertArrayEquals(new int[] {9, 9, 9, 0}, Pictures.bytes(named));
    }

    @Test
    void spreadMovesColoursByEveryDistanceUpToItsRadius() {
        Image ramp = Pictures.of(Pictures.gray(250, 4), (x, y, c) -> x / 255.0).with(Chance.SEED, 1L);
        int[] spread = Pictures.bytes(
                new Spread(2, Interpolation.NEAREST).apply(List.of(ramp)).get(0));
        assertArrayEquals(
                new int[] {-2, -1, 0, 1, 2},
                IntStream.range(0, 1000)
                        .map(i -> spread[i] - i % 250)
                        .distinct()
                        .sorted()
                        .toArray());
    }

    /** Places are uniform over a side of 2 * radius + 1, so their deviation is that over the root of 12. */
    @ParameterizedTest
    @ValueSource(ints = {3, 70})
    void spreadInterpolatesEvenlyOverItsSquare(int radius) {
        Image ramps = Pictures.of(Pictures.rgb(250, 250), (x, y, c) -> (c == 0 ? x : y) / 255.0)
                .with(Chance.SEED, 1L);
        Grid spread = new Grid(new Spread(radius, null).apply(List.of(ramps)).get(0));
        double across = 0;
        double down = 0;
        for (int y = 75; y < 175; y++) {
            for (int x = 75; x < 175; x++) {
                across += Math.pow(spread.at(x, y, 0) * 255 - x, 2);
                down += Math.pow(spread.at(x, y, 1) * 255 - y, 2);
            }
        }
        double deviation = (2 * radius + 1) / Math.sqrt(12);
        assertEquals(deviation, Math.sqrt(across) / 100, deviation / 60);
        assertEquals(deviation, Math.sqrt(down) / 100, deviation / 60);
    }
}
