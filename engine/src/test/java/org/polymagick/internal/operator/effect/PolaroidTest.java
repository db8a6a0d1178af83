package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;

class PolaroidTest {
    private static final Image RED = Pictures.of(Pictures.rgb(200, 120), (x, y, c) -> c == 0 ? 1 : 0);

    @ParameterizedTest
    @CsvSource({"0,232,148", "10,254,186"})
    void isAsLargeAsPerlMagicks(double angle, int width, int height) {
        Image print = Calls.apply(RED, "Polaroid", "angle", angle);
        assertEquals(width, print.width(), 2);
        assertEquals(height, print.height(), 2);
    }

    @Test
    void hasABorderAndAShadowInTheBackgroundColour() {
        Image print = Calls.apply(RED, "Polaroid", "background", "blue");
        assertArrayEquals(new int[] {255, 0, 0, 255}, Pictures.pixel(print, 100, 60));
        assertArrayEquals(new int[] {223, 223, 223, 255}, Pictures.pixel(print, 100, 5));
        assertArrayEquals(new int[] {0, 0, 255}, Arrays.copyOf(Pictures.pixel(print, 100, 142), 3));
    }

    @Test
    void aCaptionGoesUnderThePicture() {
        Image print = Calls.apply(
                RED.withProperty("caption", "█"), "Polaroid", "pointsize", 20, "fill", "lime", "gravity", "Center");
        // A line of the built-in font is 24 high.
        assertEquals(Calls.apply(RED, "Polaroid").height() + 25, print.height());
        assertArrayEquals(new int[] {0, 255, 0, 255}, Pictures.pixel(print, 113, 147));
    }
}
