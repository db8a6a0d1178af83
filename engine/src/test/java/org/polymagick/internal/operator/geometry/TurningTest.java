package org.polymagick.internal.operator.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Slant;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Gravity;

class TurningTest {
    private static final Image WAVES = Pictures.waves(Pictures.rgb(73, 55));

    @ParameterizedTest
    @CsvSource({"30, 93x87-10-16", "45, 93x93-10-19", "100, 69x83+2-14", "200, 89x79-8-12", "0.001, 75x57-1-1"})
    void rotateHasPerlMagicksBounds(double degrees, String bounds) {
        assertEquals(bounds, new Rotate(degrees, null).apply(WAVES).place().toString());
    }

    @Test
    void rotateTurnsClockwiseOnTheBackground() {
        Image east = Pictures.of(Pictures.gray(41, 41), (x, y, c) -> Math.hypot(x - 34, y - 20) < 4 ? 1 : 0);
        Image turned = new Rotate(45, Color.parse("red")).apply(east);
        int middle = turned.width() / 2;
        assertArrayEquals(new int[] {255, 255, 255}, Pictures.pixel(turned, middle + 10, middle + 10));
        assertArrayEquals(new int[] {0, 0, 0}, Pictures.pixel(turned, middle + 10, middle - 10));
        assertArrayEquals(new int[] {255, 0, 0}, Pictures.pixel(turned, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"20x0, 93x55", "0x20, 73x82", "20, 93x74", "-20x30, 93x109", "45x45, 128x73", "120x0, 168x55"})
    void shearHasPerlMagicksSize(String angles, String size) {
        assertEquals(
                size,
                new Shear(Slant.parse(angles), null, null, null)
                        .apply(WAVES)
                        .size()
                        .toString());
    }

    @Test
    void shearLeansRightAndRefusesARightAngle() {
        Image leaning =
                new Shear(null, 45.0, null, Color.WHITE).apply(Pictures.of(Pictures.gray(20, 20), (x, y, c) -> 0));
        assertEquals(255, Pictures.pixel(leaning, 8, 3)[0]);
        assertEquals(0, Pictures.pixel(leaning, 30, 3)[0]);
        assertThrows(IllegalArgumentException.class, () -> new Shear(null, 90.0, null, null).apply(WAVES));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, -1.5, 0, 2, 6})
    void deskewUndoesTheSlopeOfPrint(double degrees) {
        double slope = Math.tan(Math.toRadians(degrees));
        Image page = Pictures.of(
                Pictures.gray(500, 300),
                (x, y, c) -> y > 5 && y < 295 && (y + 100 - slope * x) % 20 < 5 && x % 9 < 6 ? 0 : 1);
        assertEquals(
                -degrees, Double.parseDouble(new Deskew(null, null).apply(page).property("deskew:angle")), 0.15);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1, false, BYTE", "1, 1, 4, true, FLOAT", "2000, 1, 3, true, SHORT", "1, 300, 4, false, BYTE"})
    void aPlainPictureOfAnyShapeStaysPlainOnItsOwnColour(
            int width, int height, int colors, boolean alpha, SampleType type) {
        Shape shape = new Shape(width, height, colors, alpha, type);
        Image plain = Pictures.of(shape, (x, y, c) -> colors == 4 && c < 4 ? 0 : 1);
        for (FrameOperator operator : List.of(
                new Rotate(1, null),
                new Shear(null, 10.0, 1.0, null),
                new Deskew(null, null),
                new Roll(null, 3, 3),
                new Extent(null, 5, 5, null, null, null, null, Gravity.CENTER),
                new Splice(null, 2, 2, null, null, null, null, null),
                new Border(null, 2, 2, Color.WHITE, null),
                new Frame(null, 2, 2, null, null, Color.WHITE, null))) {
            Image result = operator.apply(plain);
            Image expected = Pictures.of(
                    shape.withSize(result.width(), result.height()), (x, y, c) -> colors == 4 && c < 4 ? 0 : 1);
            assertEquals(0, Pictures.distance(expected, result), 0.001, operator.toString());
        }
    }
}
