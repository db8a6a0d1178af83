package org.polymagick.internal.kernel.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;

class StatisticsTest {
    private static Summary overall(Image image) {
        return ImageStatistics.of(image.pixels()).overall();
    }

    @Test
    void summarisesThreeBlackPixelsAndAWhiteOne() {
        Summary summary = overall(Pictures.ofBytes(Pictures.gray(4, 1), 0, 0, 0, 255));
        // The distances from the mean are -1/4, three times, and 3/4.
        assertEquals(0.25, summary.mean(), 1e-12);
        assertEquals(0.5, summary.deviation(), 1e-12);
        assertEquals((27 - 3) / 64.0 / 4 / 0.125, summary.skewness(), 1e-12);
        assertEquals((81 + 3) / 256.0 / 4 / 0.0625 - 3, summary.kurtosis(), 1e-12);
        assertEquals(2 - 0.75 * Math.log(3) / Math.log(2), summary.entropy(), 1e-12);
        assertEquals(List.of(0.0, 0.0, 1.0), List.of(summary.minimum(), summary.median(), summary.maximum()));
    }

    @Test
    void aFlatPictureHasNoSpread() {
        Summary summary = overall(Pictures.of(Pictures.rgb(31, 7), (x, y, c) -> 77 / 255.0));
        assertEquals(new Summary(77 / 255.0, 77 / 255.0, 77 / 255.0, 77 / 255.0, 0, 0, 0, 0, 8), summary);
    }

    @Test
    void leavesAlphaOutOfTheOverallFigures() {
        Image image = Pictures.ofBytes(Pictures.rgba(1, 1), 51, 102, 153, 255);
        assertEquals(0.4, overall(image).mean(), 1e-12);
        assertEquals(0.6, overall(image).maximum(), 1e-12);
    }

    @Test
    void keepsFloatsThatLieOutOfRange() {
        Summary summary = overall(Pictures.of(Pictures.gray(2, 3).withType(SampleType.FLOAT), (x, y, c) -> 4 * y - 2));
        assertEquals(List.of(-2.0, 2.0, 6.0), List.of(summary.minimum(), summary.mean(), summary.maximum()));
        assertEquals(Math.sqrt(64 / 5.0), summary.deviation(), 1e-12);
        assertEquals(32, summary.depth());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 5, 8, 12, 16})
    void findsTheFewestBits(int bits) {
        double steps = (1 << bits) - 1;
        Shape shape = Pictures.gray(2, 1).withType(SampleType.SHORT);
        assertEquals(bits, overall(Pictures.of(shape, (x, y, c) -> x / steps)).depth());
    }

    @Test
    void measuresTheSamePixelsOnce() {
        Pixels pixels = Pictures.waves(Pictures.rgb(9, 9)).pixels();
        assertSame(ImageStatistics.of(pixels), ImageStatistics.of(pixels));
    }

    @ParameterizedTest
    @CsvSource({"1,false,BYTE", "3,false,BYTE", "3,true,BYTE", "3,false,SHORT", "4,true,SHORT", "4,true,FLOAT"})
    void countsColoursThatDifferInAnyChannel(int colors, boolean alpha, SampleType type) {
        Shape shape = new Shape(64, 3, colors, alpha, type);
        Pixels pixels = Pictures.of(shape, (x, y, c) -> (x >> c) & 1).pixels();
        assertEquals(1 << shape.channels(), ColorCensus.count(pixels));
        ColorCensus census = ColorCensus.of(pixels);
        int[] order = census.inTreeOrder();
        for (int i = 0; i < order.length; i++) {
            assertEquals(192 >> shape.channels(), census.pixels(order[i]));
            for (int c = 0; c < shape.channels(); c++) {
                assertEquals(65535 * ((i >> c) & 1), census.level(order[i], c));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(SampleType.class)
    void theSignatureIsTheSha256OfTheSamplesHoweverTheyAreStored(SampleType type) {
        Image abc = Pictures.ofBytes(Pictures.rgb(1, 1).withType(type), 'a', 'b', 'c');
        // The first example of FIPS 180.
        assertEquals("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", Digest.of(abc.pixels()));
    }
}
