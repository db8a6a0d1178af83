package org.polymagick.internal.operator.distort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.operator.distort.DistortTest.assertSource;
import static org.polymagick.internal.operator.distort.DistortTest.coordinates;
import static org.polymagick.testing.Calls.apply;
import static org.polymagick.testing.Calls.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

class WarpEffectsTest {
    @Test
    void aSwirlTurnsByAQuarterOfItsAngleHalfwayOut() {
        Image result = apply(coordinates(), "Swirl", "degrees", 360);
        assertSource(30.5, 30.5, result, 45.5, 20.5);
        assertSource(2.5, 2.5, result, 2.5, 2.5);
    }

    @Test
    void implodingDividesTheRadiusByAPowerOfItsSine() {
        assertSource(30.5 + 10 / Math.sin(Math.PI / 6), 20.5, apply(coordinates(), "Implode", "amount", 1), 40.5, 20.5);
        assertSource(35.5, 20.5, apply(coordinates(), "Implode", "amount", -1), 40.5, 20.5);
    }

    @Test
    void aWaveMovesColumnsAndShowsTheBackground() {
        Image result = apply(coordinates(), "Wave", "geometry", "9x40", "amplitude", 3);
        assertEquals(new Size(60, 46), result.size());
        assertSource(10.5, 14.5, result, 10.5, 20.5);
        assertSource(30.5, 20.5, result, 30.5, 20.5);
        assertArrayEquals(new int[] {255, 255, 255}, Pictures.pixel(result, 10, 2));
        assertTrue(refusal(coordinates(), "Wave", "wavelength", 0).contains("wavelength"));
    }

    @Test
    void theInterpolationIsTheOneNamed() {
        assertSource(5.5, 18.5, apply(coordinates(), "Wave", "geometry", "1x40", "interpolate", "Nearest"), 5.5, 20.5);
        assertSource(
                10.5, 10.5, apply(coordinates(), "AffineTransform", "scale", 2, "interpolate", "Nearest"), 20.5, 20.5);
    }

    @Test
    void anAffineTransformTurnsThenScalesThenMoves() {
        Image result = apply(coordinates(), "AffineTransform", "rotate", 90, "scale", "2,1", "translate", "+100+5");
        assertEquals(new Region(82, 62, 19, 4), result.page());
        assertSource(20.5, 19.75, result, 60.5, 25.5);
        assertSource(10, 10.5, apply(coordinates(), "AffineTransform", "skewX", 45), 20.5, 10.5);
        assertSource(10.5, 10, apply(coordinates(), "AffineTransform", "skewY", 45), 10.5, 20.5);
    }

    @Test
    void anAffineTransformShowsTheBackgroundThatItIsGiven() {
        assertEquals(
                0,
                Pictures.pixel(apply(coordinates(), "AffineTransform", "rotate", 45, "background", "none"), 0, 0)[3]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Barycentric | 3,3,0.4                             | 102
            Barycentric | 0,0,0 20,20,1                       | 96
            Barycentric | 0,0,0 20,0,0.4 0,25,1               | 102
            Bilinear    | 0,0,0 20,0,0 0,25,0 20,25,1         | 26
            Shepards    | 0,5,1 30,5,0                        | 204
            Inverse     | 0,5,1 30,5,0                        | 170
            Voronoi     | 13,8,1 15,5,0                       | 255
            Manhattan   | 13,8,1 15,5,0                       | 0
            """)
    void sparseColorSpreadsValuesOverTheChosenChannel(String method, String points, int green) {
        Image gray = Pictures.of(Pictures.gray(30, 10), (x, y, c) -> 0.2);
        Image result = apply(gray, "SparseColor", "method", method, "points", points, "channel", "Green");
        assertArrayEquals(new float[] {51, green, 51}, floats(Pictures.pixel(result, 10, 5)), 1);
    }

    private static float[] floats(int[] pixel) {
        return new float[] {pixel[0], pixel[1], pixel[2]};
    }

    @Test
    void sparseColorTakesAValueForEachNamedChannel() {
        Image result = apply(coordinates(), "SparseColor", "points", "0,0,1,0,0,0.2", "channel", "RGBA");
        assertArrayEquals(new int[] {255, 0, 0, 51}, Pictures.pixel(result, 7, 7));
        assertTrue(refusal(coordinates(), "SparseColor", "points", "0,0,1,0").contains("3 values"));
    }
}
