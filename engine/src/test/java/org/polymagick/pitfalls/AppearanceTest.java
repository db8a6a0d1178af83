package org.polymagick.pitfalls;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.polymagick.pitfalls.Formats.after;
import static org.polymagick.pitfalls.Formats.assertShowsAs;
import static org.polymagick.pitfalls.Formats.flat;
import static org.polymagick.pitfalls.Formats.seen;
import static org.polymagick.pitfalls.Formats.through;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Printers;
import org.polymagick.value.Color;
import org.polymagick.value.Orientation;
import org.polymagick.value.Status;

/** The picture that a person sees in the input is the one in the output. The rows are those of the list of pitfalls. */
class AppearanceTest {
    private static final String ALL = "org.polymagick.pitfalls.Formats#all";
    private static final String FITTED = "org.polymagick.pitfalls.Formats#fitted";
    private static final Shape RGB = Pictures.rgb(32, 16);
    private static final byte[] LINEAR =
            ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();

    /** Linear light of 0.216, 0.051 and 0.604 is sRGB's 128, 64 and 204. */
    private static final Image TAGGED = flat(RGB, 0.216, 0.051, 0.604).withProfile(Profiles.ICC, LINEAR);

    private static final Image PURPLE = flat(RGB, 128 / 255.0, 64 / 255.0, 204 / 255.0);

    /** White, but for the top left quarter. */
    private static final Image UPRIGHT = Pictures.of(RGB, (x, y, c) -> x < 16 && y < 8 ? 0 : 1);

    /** The same as a camera stores it under that tag (EXIF 2.3, figure 12). */
    private static Image stored(Orientation tag) {
        boolean right = Set.of(2, 3, 6, 7).contains(tag.ordinal());
        boolean bottom = Set.of(3, 4, 7, 8).contains(tag.ordinal());
        return Pictures.of(tag.swapsAxes() ? Pictures.rgb(16, 32) : RGB, (column, row, c) -> {
                    int x = tag.swapsAxes() ? row : column;
                    int y = tag.swapsAxes() ? column : row;
                    return (x < 16) != right && (y < 8) != bottom ? 0 : 1;
                })
                .with(Keys.ORIENTATION, tag);
    }

    private static Stream<Image> underEveryTag() {
        return Stream.of(Orientation.values()).skip(1).map(AppearanceTest::stored);
    }

    @ParameterizedTest
    @MethodSource(FITTED)
    void row1EveryOrientationIsKeptOrApplied(String format) {
        boolean holds = Catalog.format(format).has(Trait.ORIENTATION);
        underEveryTag().forEach(photo -> {
            assertShowsAs(UPRIGHT, photo, format);
            assertEquals(
                    holds ? photo.size() : through(UPRIGHT, format).size(),
                    through(photo, format).size());
        });
    }

    @ParameterizedTest
    @CsvSource({"AutoOrient,", "Strip,", "Thumbnail, 32x16"})
    void row1NothingIsTurnedTwice(String operator, String argument) {
        underEveryTag().forEach(photo -> {
            List<Image> once = through(after(through(List.of(photo), "JPEG"), operator, argument), "PNG");
            assertEquals(UPRIGHT.size(), once.get(0).size());
            assertEquals(
                    0,
                    Pictures.distance(
                            UPRIGHT, seen(after(once, operator, argument).get(0))),
                    2);
        });
    }

    @ParameterizedTest
    @MethodSource(FITTED)
    void row2AProfileIsKeptOrApplied(String format) {
        assertShowsAs(PURPLE, TAGGED, format);
    }

    @ParameterizedTest
    @ValueSource(strings = {"JPEG", "PNG", "APNG", "WEBP", "TIFF", "MIFF", "BMP"})
    void row2AFormatWithAPlaceForAProfileKeepsIt(String format) {
        assertArrayEquals(LINEAR, through(TAGGED, format).profile(Profiles.ICC));
    }

    @ParameterizedTest
    @CsvSource({"Strip,", "Thumbnail, 32x16"})
    void row2DroppingAProfileAppliesItAndAnUnreadableOneWarns(String operator, String argument) {
        assertEquals(
                0,
                Pictures.distance(
                        PURPLE, after(List.of(TAGGED), operator, argument).get(0)),
                1);
        Magick spoilt = Magick.open(Formats.written(List.of(PURPLE.withProfile(Profiles.ICC, new byte[300])), "PNG"));
        assertEquals(
                325,
                ((Status) (argument == null ? spoilt.invoke(operator) : spoilt.invoke(operator, argument))).code());
        assertEquals("srgb(128,64,204)", spoilt.get("%[pixel:p{0,0}]"));
    }

    @ParameterizedTest
    @MethodSource(FITTED)
    void row3InksKeepTheirColoursByFormulaOrByProfile(String format) {
        Image inks = flat(RGB.withColors(4), 0, 0.5, 1, 0.2);
        // A PDF holds the inks themselves, and its readers show them as a press prints them.
        if (!format.equals("PDF")) {
            assertShowsAs(flat(RGB, 0.8, 0.4, 0), inks, format);
        }
        // This printer has only black: a luminance of 1 - 0.98 * 0.2, which is sRGB's 0.908.
        assertShowsAs(flat(RGB, 0.908, 0.908, 0.908), inks.withProfile(Profiles.ICC, Printers.profile()), format);
    }

    static Stream<String> opaque() {
        return Formats.twoWay().filter(format -> !format.has(Trait.ALPHA)).map(FormatSpec::name);
    }

    @ParameterizedTest
    @MethodSource("opaque")
    void row5TransparencyIsFlattenedOnTheBackground(String format) {
        Image veil = flat(RGB.withAlpha(true), 0, 0, 1, 0.2);
        assertShowsAs(flat(RGB, 0.8, 0.8, 1), veil, format);
        assertShowsAs(flat(RGB, 0.8, 0, 0.2), veil.with(Keys.BACKGROUND, Color.parse("red")), format);
    }

    @ParameterizedTest
    @CsvSource({
        "Resize, 70%",
        "Zoom, 130%",
        "Scale, 70%",
        "Thumbnail, 70%",
        "AdaptiveResize, 70%",
        "InterpolativeResize, 70%",
        "Resample, 50",
        "Minify,",
        "Magnify,",
        "Blur, 0x2",
        "GaussianBlur, 0x2",
        "MotionBlur, 0x2",
        "RotationalBlur, 9",
        "AdaptiveBlur, 0x2",
        "Rotate, 17",
        "Shear, 9x5",
        "Swirl, 60",
        "Implode, 0.4",
        "Wave, 2x9"
    })
    void row6HiddenColourLeavesNoFringe(String operator, String argument) {
        Image logo = Pictures.of(RGB.withAlpha(true), (x, y, c) -> (x / 5 + y / 5) % 2 == 0 || c == 0 ? 1 : 0);
        // What can be seen is white, and so is the background.
        Image result = after(List.of(logo), operator, argument).get(0);
        assertEquals(255, Arrays.stream(Pictures.bytes(seen(result))).min().orElseThrow(), 1);
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void row8ColourOnAGreyOrPalettePictureStaysColour(String format) {
        Image gray = flat(Pictures.gray(32, 16), 0.5);
        for (Image ground : List.of(through(gray, "JPEG"), through(gray, "GIF"))) {
            assertShowsAs(PURPLE, Calls.apply(ground, "Composite", "image", PURPLE), format);
            assertShowsAs(
                    PURPLE,
                    Calls.apply(ground, "Draw", "primitive", "rectangle", "points", "-1,-1 40,20", "fill", "#8040cc"),
                    format);
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void row23GreyIsAsLightAsTheSameColour(String format) {
        assertShowsAs(flat(RGB, 0.3, 0.3, 0.3), flat(Pictures.gray(32, 16), 0.3), format);
    }

    @ParameterizedTest
    @CsvSource({"PNG, 1", "PNG, 3", "APNG, 3", "TIFF, 1", "TIFF, 3", "MIFF, 1", "PAM, 3"})
    void row23SixteenBitsSurvive(String format, int colors) {
        Image deep = Pictures.noise(new Shape(9, 7, colors, false, SampleType.SHORT), 23);
        Image read = through(after(List.of(through(deep, format)), "Flop", null).get(0), format);
        assertEquals(16, read.get(Keys.DEPTH));
        assertArrayEquals(Pictures.samples(Turn.FLOP.apply(deep)), Pictures.samples(read));
    }
}
