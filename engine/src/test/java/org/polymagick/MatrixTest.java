package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polymagick.value.Indexed;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

class MatrixTest {
    private static final double STEP = 1.0 / 65535;
    private static final double[][] COLORS = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

    private static void assertRefused(String words, Runnable call) {
        Status status = assertThrows(MagickException.class, call::run).status();
        assertEquals(410, status.code(), status.toString());
        assertTrue(status.message().contains(words), status.message());
    }

    @Test
    void eachKindComesBackAsItWent() {
        assertArrayEquals(new double[][] {{0}, {0.2}}, Magick.mogrify(new double[][] {{0, 0.2}}, "-rotate", 90));
        assertArrayEquals(new float[][] {{1, 0.8f}}, Magick.mogrify(new float[][] {{0, 0.2f}}, List.of("-negate")));
        assertArrayEquals(
                new double[][][] {{{0, 1, 0.8}}}, Magick.mogrify(new double[][][] {{{1, 0, 0.2}}}, "-negate"));
        assertArrayEquals(
                new float[][][] {{{0, 1, 0.8f}}}, Magick.mogrify(new float[][][] {{{1, 0, 0.2f}}}, "-negate"));
        assertEquals(
                List.of(List.of(1.0, 0.2)),
                Magick.mogrify(List.of(List.of(new BigDecimal("0.2"), 1)), List.of("-flop")));
        assertEquals(
                List.of(List.of(List.of(0.0, 1.0, 0.8))),
                Magick.mogrify(List.of(List.of(List.of(1, 0, 0.2))), List.of("-negate")));
    }

    @Test
    void sixteenBitsSurviveAndTheInputIsLeftAlone() {
        double[][] levels = {
            IntStream.range(0, 65536).mapToDouble(level -> level / 65535.0).toArray()
        };
        assertArrayEquals(levels, Magick.mogrify(levels, "-flop", "-negate", "-flop", "-negate"));
        double[][] given = {{0.3}};
        assertEquals(Math.sqrt(0.3), Magick.mogrify(given, "-gamma", 2)[0][0], STEP);
        assertArrayEquals(new double[][] {{0.3}}, given);
    }

    @Test
    void greyStaysGreyAndRgbStaysRgb() {
        assertEquals(0.212656, Magick.mogrify(new double[][] {{0}}, "-fill", "red", "-colorize", 100)[0][0], STEP);
        double[] grey = Magick.mogrify(new double[][][] {{{0, 1, 0}}}, "-colorspace", "Gray")[0][0];
        assertArrayEquals(new double[] {0.715158, 0.715158, 0.715158}, grey, STEP);
        assertArrayEquals(COLORS[0], Magick.mogrify(new double[][][] {COLORS}, "-colorspace", "CMYK")[0][0], STEP);
    }

    @Test
    void transparencyIsFlattenedOnTheBackground() {
        assertArrayEquals(
                new double[][] {{1, 0.2}}, Magick.mogrify(new double[][] {{0, 0.2}}, "-transparent", "black"));
        assertArrayEquals(
                COLORS[2],
                Magick.mogrify(new double[][][] {COLORS}, "-background", "blue", "-transparent", "red")[0][0]);
    }

    @Test
    void movingPixelsKeepsTheColormap() {
        Indexed<int[][], double[][]> result = Magick.mogrify(new int[][] {{3, 1}}, COLORS, "-flop");
        assertArrayEquals(new int[][] {{1, 3}}, result.index());
        assertArrayEquals(COLORS, result.colormap());
        assertArrayEquals(
                new int[][] {{1, 2}},
                Magick.mogrify(new int[][] {{3, 1}}, COLORS, "-cycle", 1).index());
    }

    @Test
    void newColoursGetAColormapOfTheirOwn() {
        assertEquals(
                new Indexed<>(List.of(List.of(1, 2, 1)), List.of(List.of(1.0, 1.0, 0.8), List.of(0.0, 1.0, 1.0))),
                Magick.mogrify(
                        List.of(List.of(2, 1.0, 2)),
                        List.of(List.of(1, 0, 0), List.of(0, 0, 0.2)),
                        List.of("-negate")));
        float[][] ends = {{0, 0, 0}, {1, 1, 1}};
        assertTrue(Magick.mogrify(new int[][] {{1, 2}}, ends, "-resize", "900x1!")
                        .colormap()
                        .length
                > 256);
        assertEquals(
                4,
                Magick.mogrify(new int[][] {{1, 2}}, ends, "-resize", "900x1!", "-colors", 4)
                        .colormap()
                        .length);
    }

    @Test
    void errorsSayWhere() {
        assertRefused("ragged: row 2 has a length of 1", () -> Magick.mogrify(new double[][] {{0, 1}, {0}}, "-flip"));
        assertRefused(
                "row 1, column 2 of the matrix holds 255.0", () -> Magick.mogrify(new double[][] {{0, 255}}, "-flip"));
        assertRefused("holds NaN", () -> Magick.mogrify(new float[][] {{Float.NaN}}, "-flip"));
        assertRefused("row 2 of the matrix is null", () -> Magick.mogrify(new double[][] {{0}, null}, "-flip"));
        assertRefused("column 1 of the matrix holds a list of 4", () -> Magick.mogrify(new double[1][1][4], "-flip"));
        assertRefused("column 2 of the matrix holds '1'", () -> Magick.mogrify(List.of(List.of(0, "1")), List.of()));
        assertRefused("at least one row", () -> Magick.mogrify(new double[0][], "-flip"));
        assertRefused(
                "row 2, column 1 of the index matrix holds 0",
                () -> Magick.mogrify(new int[][] {{1}, {0}}, COLORS, "-flip"));
        assertRefused(
                "holds 4, not an index into the colormap, from 1 to 3",
                () -> Magick.mogrify(new int[][] {{4}}, COLORS, "-flip"));
        assertRefused(
                "row 1, column 3 of the colormap",
                () -> Magick.mogrify(new int[][] {{1}}, new double[][] {{0, 0, -1}}, "-flip"));
        assertRefused("leave 4 images", () -> Magick.mogrify(new double[2][2], "-crop", "1x1"));
        assertRefused("did you mean '-negate'", () -> Magick.mogrify(new double[1][1], "-negat"));
    }

    @Test
    void aWarningThrowsOnlyOnRequest() {
        assertEquals(1, Magick.mogrify(new double[2][2], "-quiet", "-crop", "1x1+9+9").length);
        assertThrows(
                MagickException.class, () -> Magick.mogrify(new double[2][2], "-regard-warnings", "-crop", "1x1+9+9"));
    }

    @Test
    void callsOnAnObjectStillReachTheObject() {
        Magick image = Magick.open("xc:[32x32!]");
        image.mogrify("resize", "50%");
        image.mogrify(List.of("-resize", "50%"));
        image.mogrify(List.of("-resize"), List.of("50%"));
        image.mogrify("-resize", List.of("50%"));
        assertEquals(2, image.get("width"));
    }
}
