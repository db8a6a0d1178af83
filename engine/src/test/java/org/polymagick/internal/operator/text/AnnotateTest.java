package org.polymagick.internal.operator.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.attribute.LayoutAttributes;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.crop.Content;
import org.polymagick.internal.operator.Measure;
import org.polymagick.testing.BoxFont;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Density;
import org.polymagick.value.Level;
import org.polymagick.value.MagickException;

class AnnotateTest {
    private static final Image PAPER = Pictures.of(Pictures.gray(100, 60), (x, y, c) -> 1);

    @TempDir
    Path folder;

    /** At 20 points a letter is a box of 8x14, 2 from its origin; the advance is 12, the ascent 16 and the descent 4. */
    private String font;

    @BeforeEach
    void makeFont() throws IOException {
        font = new BoxFont("Box", "Regular", 400, "A01 ").save(folder.resolve("box.ttf"));
    }

    private Image write(Image image, String text, Object... more) {
        Object[] common = {"text", text, "font", font, "pointsize", 20};
        return Calls.apply(
                image,
                "Annotate",
                Stream.concat(Stream.of(common), Stream.of(more)).toArray());
    }

    private static String ink(Image image) {
        return Content.bounds(image, Fuzz.of(image, new Level(0.02))).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AA   | x=30 y=40                          | 20x14+32+26
            AA   | geometry=+10+20 x=30               | 20x14+32+6
            AA   | gravity=NorthWest x=3 y=5          | 20x14+5+7
            AA   | gravity=Center                     | 20x14+40+22
            AA   | gravity=SouthEast x=3 y=5          | 20x14+74+37
            AA   | gravity=SouthEast geometry=50x40   | 20x14+27+22
            AA   | x=50 y=40 align=Center             | 20x14+40+26
            AA   | x=50 y=40 align=Right              | 20x14+28+26
            A\\nA | x=5 y=20 interline-spacing=3       | 8x37+7+6
            AA   | x=5 y=20 kerning=4                 | 24x14+7+6
            AA   | x=5 y=40 density=144x72            | 40x14+9+26
            AA   | x=5 y=40 scale=2,1                 | 40x14+9+26
            AA   | x=5 y=20 translate=10,7            | 20x14+17+13
            AA   | x=5 y=20 rotate=90                 | 14x20+5+22
            AA   | x=30 y=20 skewX=45                 | 34x14+18+6
            AA   | x=30 y=20 skewY=45                 | 20x34+32+8
            AA   | x=5 y=20 affine=1,0,0,-1,4,2       | 20x14+11+22
            AA   | x=5 y=20 undercolor=gray           | 25x21+5+4
            AA   | x=5 y=20 stroke=black strokewidth=3 | 23x17+6+5
            AA   | x=5 y=20 decorate=Underline        | 24x17+5+6
            AA   | x=5 y=20 decorate=Overline         | 24x16+5+4
            %w   | x=5 y=20                           | 32x14+7+6
            AAAA | x=70 y=20 word-break=BreakWord     | 20x34+72+6
            """)
    void placesTheText(String text, String parameters, String bounds) {
        assertEquals(bounds, ink(write(PAPER, text, (Object[]) parameters.split("[ =]", -1))));
    }

    @Test
    void colouredTextMakesAGreyPictureColour() {
        assertArrayEquals(new int[] {255, 0, 0}, Pictures.pixel(write(PAPER, "A", "y", 20, "fill", "red"), 5, 10));
    }

    @Test
    void patternsFillTheLettersAndTheirOutline() {
        Image stripes = Pictures.ofBytes(Pictures.gray(2, 1), 10, 20);
        Image written = write(
                PAPER, "A", "y", 20, "tile", stripes, "stroke-pattern", Pictures.ofBytes(Pictures.gray(1, 1), 90));
        assertEquals(
                List.of(90, 20, 10),
                Stream.of(2, 5, 6).map(x -> Pictures.pixel(written, x, 10)[0]).toList());
    }

    @Test
    void withoutAntialiasThereAreTwoTones() {
        Image written = Calls.apply(PAPER, "Annotate", "text", "Os", "y", 30, "antialias", false);
        assertEquals(2, Arrays.stream(Pictures.bytes(written)).distinct().count());
    }

    @Test
    void aFilesDensityDoesNotChangeTheSizeButASetOneDoes() {
        assertEquals("8x14+2+26", ink(write(PAPER.with(Keys.DENSITY, new Density(300, 300)), "A", "y", 40)));
        assertEquals("16x28+4+12", ink(write(LayoutAttributes.density(PAPER, new Density(144, 144)), "A", "y", 40)));
    }

    @Test
    void emptyAndFarOffTextDrawNothing() {
        assertSame(PAPER, write(PAPER, "", "undercolor", "red"));
        assertEquals(0, Pictures.distance(PAPER, write(PAPER, "AA", "x", 1e15, "y", -1e15, "rotate", 10)));
    }

    @ParameterizedTest
    @CsvSource({"pointsize,0,above 0", "pointsize,1e9,at most", "encoding,BIG5,Unicode", "skewX,90,no end"})
    void refusesBadValues(String name, String value, String reason) {
        String message = Calls.refusal(PAPER, "Annotate", "text", "A", name, value);
        assertTrue(message.contains(reason), message);
    }

    private Object measure(String query, Map<String, Object> more) {
        Map<String, Object> named = new HashMap<>(more);
        named.putAll(Map.of("font", font, "pointsize", 20));
        return ((Measure<?>) Catalog.operator(query).bind(Arguments.of(named))).measure(List.of(PAPER));
    }

    @Test
    void measuresComeInPerlMagicksOrder() {
        assertEquals(
                List.of(20, 20, 16, -4, 24, 22, 12, 0, 0, 10, 14, 24, 0),
                measure("QueryFontMetrics", Map.of("text", "AA")));
        assertEquals(
                List.of(20, 20, 16, -4, 36, 45, 12, 0, 0, 10, 14, 36, 0),
                measure("QueryMultilineFontMetrics", Map.of("text", "A\nAAA", "interline-spacing", 5)));
    }

    @Test
    void queryFontDescribesAFileAndRefusesAnUnknownName() {
        assertEquals(
                List.of("Box", "Box Regular", "Box", "Normal", "Normal", 400, "Unicode", "", "OpenType", "", font),
                new QueryFont(List.of(font)).measure(List.of()));
        assertTrue(new QueryFont(null).measure(List.of()).contains("Liberation-Sans"));
        assertThrows(MagickException.class, () -> new QueryFont(List.of("No Such Font")).measure(List.of()));
    }
}
