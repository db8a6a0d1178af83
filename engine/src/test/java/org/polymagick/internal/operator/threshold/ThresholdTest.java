package org.polymagick.internal.operator.threshold;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.testing.Calls.apply;
import static org.polymagick.testing.Calls.refusal;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.testing.Pictures;

class ThresholdTest {
    private static Image row(int... levels) {
        return Pictures.ofBytes(Pictures.gray(levels.length, 1), levels);
    }

    private static Image orange() {
        return Pictures.ofBytes(Pictures.rgba(1, 1), 200, 100, 50, 77);
    }

    private static void assertBytes(Image image, int... expected) {
        assertArrayEquals(expected, Pictures.bytes(image));
    }

    @Test
    void aSampleOnTheLevelIsNeitherAboveNorBelowIt() {
        assertBytes(apply(row(50, 51, 52), "Threshold", "threshold", "20%"), 0, 0, 255);
        assertBytes(apply(row(50, 51, 52), "BlackThreshold", "threshold", 51 * 257), 0, 51, 52);
        assertBytes(apply(row(50, 51, 52), "WhiteThreshold", "threshold", "20%"), 50, 51, 255);
    }

    @Test
    void intensityDecidesUnlessChannelsAreNamed() {
        assertBytes(apply(orange(), "Threshold", "threshold", "45%"), 255, 255, 255, 77);
        assertBytes(apply(orange(), "Threshold", "threshold", "45%", "channel", "RGB"), 255, 0, 0, 77);
        assertBytes(apply(orange(), "Threshold", "threshold", "25%", "channel", "Alpha"), 200, 100, 50, 255);
    }

    @Test
    void whiteIsNoInk() {
        Image inks = Pictures.ofBytes(Pictures.rgb(2, 1).withColors(4), 20, 20, 20, 20, 0, 0, 0, 200);
        assertBytes(apply(inks, "Threshold"), 0, 0, 0, 0, 0, 0, 0, 255);
    }

    @Test
    void eachChannelMayHaveItsOwnLevel() {
        assertBytes(apply(orange(), "ChannelThreshold", "threshold", "90%,30%,10%"), 0, 255, 255, 77);
        assertBytes(apply(orange(), "BlackThreshold", "threshold", "90%,30%,10%,50%"), 0, 100, 50, 0);
        assertBytes(apply(row(128), "ChannelThreshold", "threshold", "90%,30%"), 0, 255, 0);
    }

    @Test
    void aRangeHasARampOnEachSide() {
        Image levels = row(0, 60, 102, 153, 195, 255);
        assertBytes(apply(levels, "RangeThreshold", "geometry", "20,40,60,80%"), 0, 45, 255, 255, 45, 0);
        assertBytes(apply(levels, "RangeThreshold", "low-black", "40%", "high-white", "60%"), 0, 0, 255, 255, 0, 0);
        assertBytes(apply(orange(), "RangeThreshold", "geometry", "30,30,50%", "channel", "RGB"), 0, 255, 0, 77);
        assertTrue(refusal(levels, "RangeThreshold", "geometry", "40,20%").contains("must not fall"));
    }

    @Test
    void aColourRangeIsTestedInTheNamedChannels() {
        assertBytes(apply(orange(), "ColorThreshold", "start-color", "rgb(200,0,60)"), 0, 0, 0, 77);
        assertBytes(
                apply(orange(), "ColorThreshold", "start-color", "rgb(200,0,60)", "channel", "RG"), 255, 255, 255, 77);
    }

    /** Otsu parts 0 and 51 from 204 and 255; entropy is greatest for two pairs; the tail falls away right after 0. */
    @ParameterizedTest
    @CsvSource({"Otsu, 20%, 0", "Kapur, 20%, 0", "Triangle, 0.392157%, 255"})
    void anAutomaticLevelIsNoted(String method, String level, int second) {
        Image result = apply(row(0, 51, 204, 255), "AutoThreshold", "method", method);
        assertBytes(result, 0, second, 255, 255);
        assertEquals(level, result.property("auto-threshold:threshold"));
        assertBytes(apply(row(250, 250), "AutoThreshold", "method", method), 255, 255);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 0", "4, 7, -1000", "9, 2, 3000", "301, 3, 0"})
    void anAdaptiveThresholdComparesWithTheMeanOfItsWindow(int width, int height, int bias) {
        Image image = Pictures.noise(Pictures.gray(150, 240).withAlpha(true), 3);
        int[] in = Pictures.bytes(image);
        int[] expected = in.clone();
        for (int i = 0; i < 150 * 240; i++) {
            long sum = 0;
            for (int k = 0; k < width * height; k++) {
                int x = Math.max(0, Math.min(149, i % 150 - width / 2 + k % width));
                int y = Math.max(0, Math.min(239, i / 150 - height / 2 + k / width));
                sum += 257L * in[2 * (y * 150 + x)];
            }
            expected[2 * i] = (257L * in[2 * i] - bias) * width * height > sum ? 255 : 0;
        }
        Image result = apply(image, "AdaptiveThreshold", "width", width, "height", height, "offset", bias);
        assertArrayEquals(expected, new Job(Limits.DEFAULT, 4).run(() -> Pictures.bytes(result)));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0", "0.4, 0.4", "0.9, 1"})
    void aRandomThresholdKeepsTheToneBetweenItsLevels(double level, double white) {
        Image flat = Pictures.of(Pictures.gray(200, 200), (x, y, c) -> level).with(Chance.SEED, 1L);
        int[] result = Pictures.bytes(apply(flat, "RandomThreshold", "low", "20%", "high", "80%"));
        assertTrue(Arrays.stream(result).allMatch(sample -> sample % 255 == 0));
        assertEquals(white, Arrays.stream(result).average().orElseThrow() / 255, 0.01);
    }
}
