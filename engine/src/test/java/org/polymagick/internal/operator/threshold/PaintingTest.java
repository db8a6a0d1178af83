package org.polymagick.internal.operator.threshold;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.testing.Calls.apply;
import static org.polymagick.testing.Calls.refusal;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Pictures;

class PaintingTest {
    private static Image row(int... levels) {
        return Pictures.ofBytes(Pictures.gray(levels.length, 1), levels);
    }

    private static void assertBytes(Image image, int... expected) {
        assertArrayEquals(expected, Pictures.bytes(image));
    }

    @Test
    void aReplacementBringsTheColourAndAlphaThatItNeeds() {
        assertBytes(apply(row(0, 9), "Opaque", "color", "black", "fill", "red"), 255, 0, 0, 9, 9, 9);
        assertBytes(apply(row(0, 9), "Opaque", "color", "black", "fill", "none", "invert", true), 0, 255, 0, 0);
        assertBytes(
                apply(row(9), "Opaque", "color", "black", "fill", "white", "fuzz", "4%", "channel", "Blue"), 9, 9, 255);
    }

    @Test
    void aColourDoesNotMatchTheGreyOfItsBrightness() {
        assertEquals(255, Pictures.bytes(apply(row(54), "Transparent", "color", "red", "fuzz", "2%"))[3]);
    }

    @Test
    void transparencyKeepsTheColours() {
        assertBytes(apply(row(255, 9), "Transparent", "color", "white", "opacity", "20%"), 255, 51, 9, 255);
        Image screen = Pictures.ofBytes(Pictures.rgb(2, 1), 90, 120, 0, 91, 200, 0);
        assertBytes(
                apply(screen, "TransparentChroma", "low", "rgb(0,120,0)", "high", "rgb(90,255,90)"),
                90,
                120,
                0,
                0,
                91,
                200,
                0,
                255);
        assertBytes(
                apply(row(9), "TransparentChroma", "low", "gray", "high", "white", "invert", true, "opacity", "20%"),
                9,
                51);
    }

    @Test
    void aFloodDoesNotCrossCorners() {
        Image board = Pictures.ofBytes(Pictures.gray(3, 2), 9, 9, 1, 1, 1, 9);
        assertBytes(apply(board, "FloodfillPaint", "geometry", "+1+0", "fill", "white"), 255, 255, 1, 1, 1, 9);
    }

    @Test
    void aBorderStopsAFloodOrIsWhatItGoesThrough() {
        assertBytes(apply(row(5, 9, 0, 9), "ColorFloodfill", "fill", "white", "bordercolor", "black"), 255, 255, 0, 9);
        assertBytes(apply(row(5, 9, 0), "MatteFloodfill", "bordercolor", "black"), 5, 0, 9, 0, 0, 255);
        assertBytes(apply(row(0, 0, 9), "FloodfillPaint", "fill", "white", "bordercolor", "black"), 255, 255, 9);
        assertBytes(apply(row(9, 0), "FloodfillPaint", "fill", "white", "bordercolor", "black"), 9, 0);
    }

    @Test
    void aFloodWindsThroughAMazeOfAnyLength() {
        // Walls in the odd columns, open at the top and the bottom by turns.
        Image maze =
                Pictures.of(Pictures.gray(401, 400), (x, y, c) -> x % 2 == 1 && y != (x % 4 == 1 ? 399 : 0) ? 0 : 0.2);
        int[] expected = Arrays.stream(Pictures.bytes(maze))
                .map(level -> level == 0 ? 0 : 255)
                .toArray();
        assertBytes(apply(maze, "FloodfillPaint", "fill", "white"), expected);
    }

    @Test
    void aFillWithinTheFuzzOfTheSeedStillEnds() {
        assertBytes(apply(row(0, 5, 200), "FloodfillPaint", "fill", "black", "fuzz", "5%"), 0, 0, 200);
    }

    @Test
    void aSeedOutsideThePictureIsRefused() {
        assertTrue(refusal(row(0), "FloodfillPaint", "x", 1).contains("outside the 1x1 picture"));
    }
}
