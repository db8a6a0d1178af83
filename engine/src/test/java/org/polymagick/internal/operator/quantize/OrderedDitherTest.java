package org.polymagick.internal.operator.quantize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;

class OrderedDitherTest {
    private static Image dithered(Shape shape, double level, String threshold) {
        return Calls.apply(Pictures.of(shape, (x, y, c) -> level), "OrderedDither", "threshold", threshold);
    }

    @ParameterizedTest
    @CsvSource({
        "threshold,1,1",
        "checks,2,2",
        "o2x2,2,4",
        "o3x3,3,9",
        "o4x4,4,16",
        "o8x8,8,64",
        "h4x4a,4,8",
        "h6x6a,6,18",
        "h8x8a,8,32",
        "h4x4o,4,16",
        "h6x6o,6,36",
        "h8x8o,8,64",
        "h16x16o,16,256",
        "c5x5w,5,25",
        "c6x6,6,36",
        "c6x6w,6,36",
        "c7x7,7,49",
        "c7x7w,7,49"
    })
    void eachToneLightsItsShareOfACell(String map, int side, int steps) {
        Shape cell = Pictures.gray(side, side).withType(SampleType.SHORT);
        for (int tone = 0; tone <= steps; tone += 1 + steps / 16) {
            int light = Arrays.stream(Pictures.bytes(dithered(cell, (tone + 0.5) / (steps + 1), map)))
                            .sum()
                    / 255;
            assertEquals(side * side * tone / steps, light, "tone " + tone);
        }
    }

    @Test
    void mixesTheTwoNearestLevels() {
        assertArrayEquals(new int[] {153, 102, 102, 153}, Pictures.bytes(dithered(Pictures.gray(2, 2), 0.5, "o2x2,6")));
    }

    @Test
    void givesEachChannelItsOwnLevels() {
        assertArrayEquals(
                new int[] {0, 85, 102}, Pictures.bytes(dithered(Pictures.gray(1, 1), 0.4, "threshold,2,4,0")));
    }

    @Test
    void changesAlphaOnlyWhenAsked() {
        Image pixel = Pictures.ofBytes(Pictures.rgba(1, 1), 200, 20, 20, 200);
        assertArrayEquals(
                new int[] {255, 0, 0, 200}, Pictures.bytes(Calls.apply(pixel, "OrderedDither", "threshold", "1x1")));
        assertArrayEquals(
                new int[] {200, 20, 20, 255},
                Pictures.bytes(Calls.apply(pixel, "OrderedDither", "threshold", "1x1", "channel", "Alpha")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "o9x9|no threshold map",
                "o4x4,1|number of levels",
                "o4x4,x|number of levels",
                "o4x4,2,2,2,2,2,2|more channels"
            })
    void namesWhatIsWrong(String threshold, String cause) {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Screen.parse(threshold))
                .getMessage()
                .contains(cause));
    }
}
