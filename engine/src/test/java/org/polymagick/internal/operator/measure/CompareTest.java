package org.polymagick.internal.operator.measure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;
import org.polymagick.value.Metric;
import org.polymagick.value.Region;

class CompareTest {
    private static final Image DARK = Pictures.ofBytes(Pictures.gray(4, 1), 0, 51, 102, 153);
    private static final Image LIGHTER = Pictures.ofBytes(Pictures.gray(4, 1), 0, 102, 102, 255);

    private static Image compared(Image a, Image b, Metric metric, double fuzz, String channels) {
        return new Compare(b, metric, new Level(fuzz), Channels.parse(channels), null, null)
                .produce(List.of(a))
                .get(0);
    }

    private static double error(Image a, Image b, Metric metric) {
        return compared(a, b, metric, 0, "Default").get(Comparison.ERROR);
    }

    /** The errors are 0, 0.2, 0 and 0.4. */
    @ParameterizedTest
    @CsvSource({
        "AE,2",
        "MAE,0.15",
        "MEPP,0.15",
        "MSE,0.05",
        "RMSE,0.2236068",
        "FUZZ,0.2236068",
        "PAE,0.4",
        "PSNR,13.0103",
        "NCC,0.9393364"
    })
    void eachMetricFollowsItsFormula(Metric metric, double expected) {
        Image difference = compared(DARK, LIGHTER, metric, 0, "Default");
        assertEquals(expected, difference.get(Comparison.ERROR), 1e-5);
        assertEquals(0.05, difference.get(Comparison.MEAN_ERROR), 1e-6);
        assertEquals(0.4, difference.get(Comparison.MAXIMUM_ERROR), 1e-6);
    }

    @ParameterizedTest
    @EnumSource(Metric.class)
    void aPictureIsPerfectlyLikeItself(Metric metric) {
        double perfect =
                switch (metric) {
                    case NCC, SSIM -> 1;
                    case PSNR -> Double.POSITIVE_INFINITY;
                    default -> 0;
                };
        for (Shape shape : List.of(Pictures.gray(1, 1), Pictures.rgba(30, 20).withColors(4))) {
            assertEquals(perfect, error(Pictures.waves(shape), Pictures.waves(shape), metric), 1e-9);
        }
    }

    @Test
    void flatPicturesHaveOnlyTheLuminanceTermOfSsim() {
        Image a = Pictures.of(Pictures.rgb(20, 20), (x, y, c) -> 0.2);
        Image b = Pictures.of(Pictures.rgb(20, 20), (x, y, c) -> 0.6);
        assertEquals(0.2401 / 0.4001, error(a, b, Metric.SSIM), 1e-3);
        assertEquals(0.08 / 0.4001, error(a, b, Metric.DSSIM), 1e-3);
    }

    @Test
    void stripesAgainstTheirMeanHaveOnlyTheContrastTermOfSsim() {
        Image stripes = Pictures.of(Pictures.gray(4000, 2), (x, y, c) -> 0.2 + 0.4 * (x % 2));
        Image flat = Pictures.of(Pictures.gray(4000, 2), (x, y, c) -> 0.4);
        assertEquals(0.0009 / 0.0409, error(stripes, flat, Metric.SSIM), 1e-4);
    }

    @Test
    void theFuzzAndTheChannelsLimitWhatCounts() {
        assertEquals(1, compared(DARK, LIGHTER, Metric.AE, 0.2, "Default").get(Comparison.ERROR));
        Image reddish = Pictures.ofBytes(Pictures.rgb(1, 1), 255, 0, 0);
        assertEquals(1, compared(DARK, reddish, Metric.PAE, 0, "Red").get(Comparison.ERROR), 1e-6);
        assertEquals(0.6, compared(DARK, reddish, Metric.PAE, 0, "Green").get(Comparison.ERROR), 1e-6);
        assertThrows(IllegalArgumentException.class, () -> compared(DARK, DARK, Metric.AE, 0, "Black"));
    }

    @Test
    void oneSixteenBitStepInOneChannelCounts() {
        Shape shape = new Shape(1, 1, 4, true, SampleType.SHORT);
        Image off = Pictures.of(shape, (x, y, c) -> c == 2 ? 65534 / 65535.0 : 1);
        assertEquals(1, error(Pictures.of(shape, (x, y, c) -> 1), off, Metric.AE));
    }

    @Test
    void hiddenColoursAreAlike() {
        Shape shape = Pictures.rgba(1, 1);
        assertEquals(0, error(Pictures.ofBytes(shape, 9, 9, 9, 0), Pictures.ofBytes(shape, 200, 0, 0, 0), Metric.AE));
    }

    @Test
    void theDifferenceIsRedWhereItDiffersAndPaleElsewhere() {
        Image difference = compared(DARK, LIGHTER, Metric.AE, 0, "Default");
        assertArrayEquals(new int[] {204, 204, 204}, Pictures.pixel(difference, 0, 0));
        assertArrayEquals(new int[] {203, 10, 34}, Pictures.pixel(difference, 1, 0));
    }

    @ParameterizedTest
    @CsvSource({"0,0,1,1", "233,141,20,9", "280,191,20,9", "10,20,270,170", "0,0,300,200"})
    void findsAPartWhereItWasCut(int x, int y, int width, int height) {
        Image scene = Pictures.noise(Pictures.rgba(300, 200), 4);
        Image part = Cropping.cut(scene, new Region(width, height, x, y));
        assertEquals(List.of(x, y, 0.0), new Similarity(part, Metric.RMSE, null).measure(List.of(scene)));
    }

    @Test
    void correlationFindsAPartThatWasDimmed() {
        Image scene = Pictures.noise(Pictures.gray(300, 200), 4);
        float[] samples = Pictures.samples(scene);
        Image dimmed = Pictures.of(Pictures.gray(12, 9), (x, y, c) -> 0.2 * samples[(y + 150) * 300 + x + 77]);
        List<Number> found = new Similarity(dimmed, Metric.NCC, null).measure(List.of(scene));
        assertEquals(List.of(77, 150), found.subList(0, 2));
        assertEquals(1, found.get(2).doubleValue(), 1e-3);
    }

    @Test
    void theFirstOfEqualPlacesWins() {
        Image scene = Pictures.of(Pictures.gray(300, 200), (x, y, c) -> x > 150 && y > 6 ? 0.4 : 1);
        Image part = Pictures.of(Pictures.gray(5, 5), (x, y, c) -> 0.4);
        assertEquals(List.of(151, 7, 0.0), new Similarity(part, Metric.MSE, null).measure(List.of(scene)));
    }

    @Test
    void refusesAPartThatIsLargerThanTheScene() {
        Similarity search = new Similarity(Pictures.waves(Pictures.gray(2, 2)), Metric.RMSE, null);
        assertTrue(assertThrows(IllegalArgumentException.class, () -> search.measure(List.of(DARK)))
                .getMessage()
                .contains("2x2 cannot lie in one of 4x1"));
    }
}
