package org.polymagick.internal.operator.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Region;

class DecorationTest {
    @Test
    void aColouredBorderMakesAGreyPictureColour() {
        Image bordered =
                new Border(null, 1, null, Color.parse("red"), null).apply(Pictures.ofBytes(Pictures.gray(1, 1), 9));
        assertArrayEquals(new int[] {255, 0, 0, 9, 9, 9, 255, 0, 0}, Pictures.bytes(bordered));
    }

    @Test
    void theBorderShowsThroughUnlessThePictureIsCopied() {
        Image clear = Pictures.ofBytes(Pictures.rgba(1, 1), 100, 0, 0, 51);
        Color blue = Color.parse("blue");
        assertArrayEquals(
                new int[] {20, 0, 204, 255}, Pictures.pixel(new Border(null, 1, 1, blue, null).apply(clear), 1, 1));
        assertArrayEquals(
                new int[] {100, 0, 0, 51},
                Pictures.pixel(new Border(null, 1, 1, blue, Compose.COPY).apply(clear), 1, 1));
    }

    @Test
    void aBorderWidensTheCanvasAndKeepsTheOffset() {
        Image placed = Pictures.waves(Pictures.rgb(73, 55)).with(Keys.PAGE, new Region(100, 90, 10, 8));
        assertEquals(
                new Region(120, 110, 10, 8),
                new Border(Geometry.parse("10"), null, null, null, null)
                        .apply(placed)
                        .page());
    }

    @Test
    void aFrameIsLitAsPerlMagicksIs() {
        Frame frame = new Frame(null, 3, 3, 1, 2, Color.parse("gray(200)"), null);
        assertEquals("""
                217 217 217 217 217 217 217 217
                227 217 217 217 217 217 217 106
                227 227 86 86 86 86 106 106
                227 227 106 0 0 227 106 106
                227 227 217 217 217 217 106 106
                227 86 86 86 86 86 86 106
                86 86 86 86 86 86 86 86
                """, table(frame.apply(Pictures.ofBytes(Pictures.gray(2, 1), 0, 0))));
    }

    @Test
    void aButtonIsLitAsPerlMagicksIs() {
        Image gray = Pictures.of(Pictures.gray(9, 8), (x, y, c) -> 100 / 255.0);
        assertEquals("""
                53 53 53 53 53 53 53 53 53
                75 53 53 53 53 53 53 53 140
                75 75 53 53 53 53 53 140 140
                75 75 100 100 100 100 100 140 140
                75 75 100 100 100 100 100 140 140
                75 75 75 173 173 173 140 140 140
                75 75 173 173 173 173 173 140 140
                75 173 173 173 173 173 173 173 140
                """, table(new Raise(null, 2, 3, false).apply(gray)));
    }

    @Test
    void bevelsThatDoNotFitAreRefused() {
        Image image = Pictures.waves(Pictures.rgb(8, 8));
        Frame frame = new Frame(Geometry.parse("4x4+3+2"), null, null, null, null, null, null);
        assertThrows(IllegalArgumentException.class, () -> frame.apply(image));
        assertEquals(
                310,
                Pictures.warnings(() -> new Raise(null, 4, 1, true).apply(image))
                        .code());
    }

    private static String table(Image image) {
        int[] levels = Pictures.bytes(image);
        return IntStream.range(0, levels.length)
                .mapToObj(i -> levels[i] + ((i + 1) % image.width() == 0 ? "\n" : " "))
                .collect(Collectors.joining());
    }
}
