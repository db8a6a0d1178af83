package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.relief.Embossing;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

class ArtisticEffectTest {
    private static Image white(int width, int height) {
        return Pictures.of(Pictures.gray(width, height), (x, y, c) -> 1);
    }

    @Test
    void aVignetteKeepsTheAreaOfItsOval() {
        Image faded =
                new Vignette(Numbers.parse("0x2+10+25%"), null, null, null, null, Color.BLACK).apply(white(200, 80));
        float[] samples = Pictures.samples(faded);
        assertEquals(
                Math.PI * 80.5 * 20.5,
                IntStream.range(0, samples.length).mapToDouble(i -> samples[i]).sum(),
                5);
    }

    @Test
    void aVignetteGainsTheColourAndAlphaOfItsBackground() {
        Image red = new Vignette(null, null, null, 9, 9, Color.parse("red")).apply(white(40, 40));
        assertArrayEquals(new int[] {255, 0, 0}, Pictures.pixel(red, 4, 20));
        Image clear = new Vignette(null, null, null, null, null, Color.NONE).apply(white(40, 40));
        assertEquals(0, Pictures.pixel(clear, 0, 0)[1]);
        assertArrayEquals(new int[] {255, 255}, Pictures.pixel(clear, 20, 20));
    }

    /** The sizes and pages are PerlMagick's. */
    @Test
    void aShadowGrowsByTwoSigmasAndMovesOnThePage() {
        Image image = white(72, 54).with(Keys.BACKGROUND, Color.parse("blue"));
        Image shadow = new Shadow(Numbers.parse("80x2+9-3"), null, null, null, null).apply(image);
        assertEquals(new Size(80, 62), shadow.size());
        assertEquals(new Region(85, 55, 5, -7), shadow.page());
        assertArrayEquals(new int[] {0, 0, 255, 204}, Pictures.pixel(shadow, 40, 30));
        assertEquals(204, Pictures.pixel(shadow, 3, 30)[3] + Pictures.pixel(shadow, 4, 30)[3], 2);
    }

    @Test
    void aHardShadowIsTheAlphaTimesTheOpacity() {
        Image shadow = new Shadow(null, 50.0, 0.0, 2, 1)
                .apply(Pictures.ofBytes(Pictures.rgba(2, 1), 1, 2, 3, 200, 4, 5, 6, 0));
        assertArrayEquals(new int[] {255, 255, 255, 100, 255, 255, 255, 0}, Pictures.bytes(shadow));
        assertEquals(new Region(4, 2, 2, 1), shadow.page());
    }

    @Test
    void charcoalDrawsABlackLineAlongAStep() {
        Image drawn =
                new Charcoal(null, 1.0, 0.5).apply(Pictures.of(Pictures.rgb(20, 9), (x, y, c) -> x < 10 ? 0.4 : 0.5));
        assertArrayEquals(new int[] {0}, Pictures.pixel(drawn, 10, 4));
        assertArrayEquals(new int[] {255}, Pictures.pixel(drawn, 15, 4));
    }

    @Test
    void theReliefOfEmbossLiesAlongTheRisingDiagonal() {
        Image dot = Pictures.of(Pictures.gray(5, 5).computed(), (x, y, c) -> x == 2 && y == 2 ? 0.55 : 0.5);
        double side = Math.exp(-1);
        double sum = 1 - 2 * side;
        Grid.assertFollows(
                (x, y, c) -> 0.5 + (x + y != 4 || Math.abs(x - 2) > 1 ? 0 : x == 2 ? 0.05 : -0.05 * side) / sum,
                Embossing.apply(dot, new Gaussian(1, 1)),
                1e-4);
    }

    @Test
    void embossSpreadsItsReliefEvenlyOverTheRange() {
        Image faint = Pictures.of(Pictures.gray(60, 60).computed(), (x, y, c) -> 0.5 + Math.sin(x * x + y * 1.7) / 100);
        int[] levels = Pictures.bytes(new Emboss(null, null, null).apply(faint));
        assertEquals(
                900, (double) Arrays.stream(levels).filter(level -> level < 64).count(), 30);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 0", "90, 0, 1"})
    void aSketchOnlyLightensAndItsStrokesFollowTheAngle(double angle, int dx, int dy) {
        Image gray = Pictures.of(Pictures.gray(80, 80), (x, y, c) -> 0.2).with(Chance.SEED, 3L);
        Grid sketch = new Grid(
                new Sketch(null, null, 10.0, angle).apply(List.of(gray)).get(0));
        double along = 0;
        double across = 0;
        for (int i = 0; i < 6400; i++) {
            double here = sketch.at(i % 80, i / 80, 0);
            assertTrue(here > 0.1999);
            along += Math.abs(here - sketch.at(i % 80 + dx, i / 80 + dy, 0));
            across += Math.abs(here - sketch.at(i % 80 + dy, i / 80 + dx, 0));
        }
        assertTrue(across > 1.5 * along, along + " against " + across);
    }
}
