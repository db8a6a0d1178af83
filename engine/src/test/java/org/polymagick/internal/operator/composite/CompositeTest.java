package org.polymagick.internal.operator.composite;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.testing.Calls.apply;
import static org.polymagick.testing.Calls.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Size;

class CompositeTest {
    private static Image flat(int width, int height, String color) {
        return Paint.canvas(new Size(width, height), Color.parse(color));
    }

    private static Image row(int... levels) {
        return Pictures.ofBytes(Pictures.gray(levels.length, 1), levels);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dissolve    | 25            | 165 | 120 | 60
            Dissolve    | 50x50         | 107 | 153 | 77
            Blend       | 25            | 165 | 120 | 60
            Blend       | 100x50        | 160 | 230 | 115
            Blend       | 150           | 0   | 220 | 110
            Mathematics | 0,1,-0.5,0.2  | 11  | 181 | 116
            Mathematics | 1             | 47  | 71  | 18
            Threshold   | 0.5x0.7       | 130 | 100 | 50
            Modulate    | 100           | 241 | 141 | 91
            Modulate    | 0x0           | 124 | 124 | 124
            """)
    void anOperatorFollowsItsNumbers(String compose, String args, int red, int green, int blue) {
        Image under = flat(1, 1, "rgb(200,100,50)");
        Image over = flat(1, 1, "rgb(60,180,90)");
        int[] expected = {red, green, blue};
        assertArrayEquals(
                expected, Pictures.bytes(apply(under, "Composite", "image", over, "compose", compose, "args", args)));
        Image set = under.with(Compositor.ARGUMENTS, args);
        assertArrayEquals(expected, Pictures.bytes(apply(set, "Composite", "image", over, "compose", compose)));
    }

    @Test
    void theNumbersOfOneCallDoNotReachTheNext() {
        Image result = apply(row(0), "Composite", "image", row(200), "blend", "25");
        assertArrayEquals(new int[] {50}, Pictures.bytes(result));
        assertFalse(result.attributes().has(Compositor.ARGUMENTS));
    }

    @Test
    void numbersThatCannotBeUsedAreRefused() {
        assertTrue(refusal(row(0), "Composite", "image", row(1), "args", "5").contains("Over takes no args"));
        assertTrue(refusal(row(0), "Composite", "image", row(1), "compose", "Blend", "args", "1,2,3")
                .contains("source%"));
        assertTrue(
                refusal(row(0), "Composite", "image", row(1), "compose", "Blur").contains("needs args"));
        assertEquals(
                310,
                Pictures.warnings(() -> apply(row(0), "Composite", "image", row(1), "geometry", "5x5+0+0"))
                        .code());
    }

    @Test
    void aColourLogoMakesAGreyPictureColour() {
        Image result = apply(
                row(9, 9, 9), "Composite", "image", flat(1, 1, "red"), "gravity", "East", "geometry", "+2+0", "x", 1);
        assertArrayEquals(new int[] {9, 9, 9, 255, 0, 0, 9, 9, 9}, Pictures.bytes(result));
    }

    @Test
    void opacityScalesTheAlphaThatTheSourceHas() {
        Image source = Pictures.ofBytes(Pictures.gray(2, 1).withAlpha(true), 200, 255, 200, 0);
        assertArrayEquals(
                new int[] {50, 0}, Pictures.bytes(apply(row(0, 0), "Composite", "image", source, "opacity", "25%")));
    }

    @Test
    void tilesCoverThePictureFromTheOffset() {
        Image tiled = apply(row(0, 0, 0, 0, 0, 0, 0), "Composite", "image", row(1, 2, 3), "tile", true, "x", 1);
        assertArrayEquals(new int[] {3, 1, 2, 3, 1, 2, 3}, Pictures.bytes(tiled));
        Image column = Pictures.ofBytes(Pictures.gray(1, 2), 4, 5);
        assertArrayEquals(
                new int[] {4, 4, 5, 5, 4, 4},
                Pictures.bytes(apply(Pictures.waves(Pictures.gray(2, 3)), "Texture", "texture", column)));
    }

    @Test
    void aTurnedSourceKeepsItsCentre() {
        Image black = Pictures.of(Pictures.gray(3, 3), (x, y, c) -> 0);
        Image result = apply(black, "Composite", "image", row(1, 2, 3), "y", 1, "rotate", 90);
        assertArrayEquals(new int[] {0, 1, 0, 0, 2, 0, 0, 3, 0}, Pictures.bytes(result));
        Image cornered =
                apply(flat(20, 20, "black"), "Composite", "image", flat(20, 20, "red"), "rotate", 45, "color", "blue");
        assertArrayEquals(new int[] {0, 0, 255}, Pictures.pixel(cornered, 0, 0));
    }

    @Test
    void aMaskLiesOnTheDestinationUnlessItHasOnlyTheSourcesSize() {
        Image over = row(200, 200);
        assertArrayEquals(
                new int[] {0, 40, 200},
                Pictures.bytes(apply(row(0, 0, 0), "Composite", "image", over, "x", 1, "mask", row(255, 51, 255))));
        assertArrayEquals(
                new int[] {0, 200, 40},
                Pictures.bytes(apply(row(0, 0, 0), "Composite", "image", over, "x", 1, "mask", row(255, 51))));
    }

    @Test
    void aMaskLetsNoHiddenColourThrough() {
        Image result = apply(flat(1, 1, "rgba(0,255,0,0)"), "Composite", "image", flat(1, 1, "red"), "mask", row(51));
        assertArrayEquals(new int[] {255, 0, 0, 51}, Pictures.bytes(result));
    }

    @Test
    void onlyTheNamedChannelsChange() {
        assertArrayEquals(
                new int[] {9, 255, 9},
                Pictures.bytes(apply(row(9), "Composite", "image", flat(1, 1, "white"), "channel", "Green")));
    }

    @Test
    void withoutClippingAnOperatorReachesAroundTheSource() {
        assertArrayEquals(
                new int[] {7, 255, 9, 255},
                Pictures.bytes(apply(row(9, 9), "Composite", "image", row(7), "compose", "In")));
        assertEquals(
                0,
                Pictures.bytes(apply(row(9, 9), "Composite", "image", row(7), "compose", "In", "clip-to-self", false))[
                        3]);
        assertEquals(
                51,
                Pictures.bytes(apply(row(9, 9), "Composite", "image", row(7), "blend", "80", "clip-to-self", false))[
                        3]);
    }

    @ParameterizedTest
    @CsvSource({
        "Displace, 2, Bilinear, 30, 0", "Displace, 50%!, Bilinear, 20, 10", "Displace, 0.4, Bilinear, 14, 16",
        "Displace, 0.4, Nearest, 10, 20", "Distort, 1x0+2+0, Bilinear, 40, 20", "Distort, 1x0+2+0!, Bilinear, 30, 10"
    })
    void aMapSaysWherePixelsComeFrom(String compose, String args, String interpolate, int underWhite, int underBlack) {
        Image result = apply(
                row(0, 10, 20, 30, 40),
                "Composite",
                "image",
                row(255, 0),
                "x",
                1,
                "compose",
                compose,
                "args",
                args,
                "interpolate",
                interpolate);
        assertArrayEquals(new int[] {0, underWhite, underBlack, 30, 40}, Pictures.bytes(result));
    }

    @Test
    void aMaskIsTheMapDownOfADisplacement() {
        Image grid = Pictures.of(Pictures.gray(3, 3), (x, y, c) -> (x + 3 * y) / 255.0);
        Image result = apply(
                grid,
                "Composite",
                "image",
                row(255),
                "mask",
                row(0),
                "geometry",
                "+1+1",
                "compose",
                "Displace",
                "args",
                "1");
        assertEquals(2, Pictures.pixel(result, 1, 1)[0]);
    }

    @Test
    void aMappedBlurHasTheDeviationsAndTheAngleThatItIsGiven() {
        Image dot = Pictures.of(Pictures.gray(31, 31), (x, y, c) -> x == 15 && y == 15 ? 1 : 0);
        float[] spread = Pictures.samples(
                apply(dot, "Composite", "image", flat(31, 31, "white"), "compose", "Blur", "args", "3x1+30"));
        double across = 0;
        double mixed = 0;
        for (int i = 0; i < spread.length; i++) {
            across += spread[i] * Math.pow(i % 31 - 15, 2);
            mixed += spread[i] * (i % 31 - 15.0) * (Math.floorDiv(i, 31) - 15);
        }
        assertEquals(9 * 0.75 + 0.25, across, 0.1);
        assertEquals(8 * Math.sqrt(3) / 4, mixed, 0.1);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.3, 0.1, 0.4", "25%, 0.2, 0.08, 0.4", "50%, 0, 0, 0"})
    void aDifferenceLeavesOutWhatIsWithinTheFuzz(String fuzz, double mean, double squared, double peak) {
        Image result = apply(row(0, 0), "Difference", "image", row(51, 102), "fuzz", fuzz);
        assertEquals(mean * 65535, result.get(Comparison.ERROR), 0.1);
        assertEquals(squared, result.get(Comparison.MEAN_ERROR), 1e-6);
        assertEquals(peak, result.get(Comparison.MAXIMUM_ERROR), 1e-6);
        assertArrayEquals(new int[] {0, 0}, Pictures.bytes(result));
    }

    @Test
    void anAnaglyphTakesRedFromTheMovedLeftView() {
        assertArrayEquals(
                new int[] {1, 7, 7, 1, 8, 8, 2, 9, 9},
                Pictures.bytes(apply(row(1, 2, 3), "Stereo", "image", row(7, 8, 9), "x", 1)));
        assertTrue(refusal(row(1, 2), "Stereo", "image", row(1)).contains("sizes differ"));
    }

    @ParameterizedTest
    @CsvSource({"100, 0", "100, 90", "20, 3"})
    void aHiddenMarkCanBeReadBackAndDoesNotShow(int width, int offset) {
        Image cover = Pictures.noise(Pictures.rgb(width, 1), 5);
        Image marked = apply(cover, "Stegano", "image", row(0xA5, 0x3C, 0xFF), "offset", offset);
        float[] samples = Pictures.samples(marked);
        int[] read = new int[3];
        for (int n = 0; n < 48; n++) {
            int sample = Samples.toShort(samples[3 * ((offset + n) % width) + n % 3]);
            read[n % 3] = (read[n % 3] << 1) | ((sample >> (n / width)) & 1);
        }
        assertArrayEquals(new int[] {0xA5A5, 0x3C3C, 0xFFFF}, read);
        assertArrayEquals(Pictures.bytes(cover), Pictures.bytes(marked));
        assertEquals(16, marked.get(Keys.DEPTH));
    }
}
