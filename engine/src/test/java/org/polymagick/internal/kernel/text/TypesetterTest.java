package org.polymagick.internal.kernel.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.font.Face;
import org.polymagick.internal.kernel.font.FontLibrary;
import org.polymagick.internal.kernel.raster.Canvas;
import org.polymagick.internal.kernel.raster.Ink;
import org.polymagick.testing.BoxFont;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Status;
import org.polymagick.value.TextAlign;
import org.polymagick.value.TextDirection;
import org.polymagick.value.WordBreak;

class TypesetterTest {
    @TempDir
    Path folder;

    /** Letters 6 pixels apart, whose glyphs are numbered from 1: a b c space ( ) alef bet e-acute hyphen. */
    private Attributes settings;

    @BeforeEach
    void makeFont() throws IOException {
        String file = new BoxFont("Box", "Regular", 400, "abc ()\u05D0\u05D1é-").save(folder.resolve("box.ttf"));
        settings = Attributes.NONE.with(Keys.FONT, file).with(Keys.POINT_SIZE, 10.0);
    }

    private static Typesetter typesetter(Attributes attributes) {
        return new Typesetter(attributes, new FontLibrary(List.of()));
    }

    private static List<Integer> glyphs(Typesetter typesetter, String text) {
        return typesetter.set(text).lines().get(0).glyphs().stream()
                .map(each -> each.glyph().id())
                .toList();
    }

    @Test
    void rightToLeftLettersAreReversedAndTheirBracketsMirrored() {
        assertEquals(
                List.of(1, 2, 4, 5, 8, 6, 7),
                glyphs(
                        typesetter(settings.with(TextKeys.DIRECTION, TextDirection.LEFT_TO_RIGHT)),
                        "ab \u05D0(\u05D1)\u200F"));
    }

    @Test
    void aRightToLeftLineKeepsLatinWordsReadable() {
        assertEquals(
                List.of(7, 4, 1, 2),
                glyphs(typesetter(settings.with(TextKeys.DIRECTION, TextDirection.RIGHT_TO_LEFT)), "ab \u05D0"));
    }

    @Test
    void anAccentJoinsItsLetterAndControlsDrawNothing() {
        assertEquals(List.of(9, 1), glyphs(typesetter(settings), "\uFEFFe\u0301\u00ADa\uFE0F"));
    }

    @Test
    void arabicLettersJoin() {
        Face arabic = FontLibrary.SYSTEM.fallback(
                '\u0628', typesetter(Attributes.NONE).size().face());
        assumeTrue(arabic != null && arabic.shape("\u0628", true) != null, "needs an Arabic font and fontconfig");
        // Beh has an initial, a medial and a final form.
        assertEquals(
                3,
                Set.copyOf(glyphs(new Typesetter(Attributes.NONE), "\u0628\u0628\u0628"))
                        .size());
    }

    @Test
    void aCharacterThatNoFontHasWarns() {
        Status status = Pictures.warnings(() -> typesetter(settings).set("a日"));
        assertTrue(status.message().contains("U+65E5"), status.message());
    }

    @Test
    void spacingGoesBetweenLettersAndInPlaceOfSpaces() {
        Attributes spaced = settings.with(TextKeys.KERNING, 2.0).with(TextKeys.INTERWORD_SPACING, 20.0);
        assertEquals(6 + 2 + 20 + 2 + 6, typesetter(spaced).set("a b").width());
    }

    @Test
    void aTabGoesToTheNextStop() {
        assertEquals(8 * 6 + 6, typesetter(settings).set("abc\ta").width());
    }

    @Test
    void theBuiltInFontKerns() {
        Typesetter large = typesetter(Attributes.NONE.with(Keys.POINT_SIZE, 40.0));
        // PerlMagick's width for this font.
        assertEquals(151, large.set("AVAV To").width());
    }

    @ParameterizedTest
    @CsvSource({
        "ab c abc,BREAK_WORD,ab c|abc",
        "abcabcabc a,BREAK_WORD,abca|bcab|c a",
        "abcabc a,NORMAL,abcabc|a",
        "ab-abc,NORMAL,ab-|abc"
    })
    void wrapsAtFourLetters(String text, WordBreak rule, String lines) {
        assertEquals(lines, String.join("|", typesetter(settings).wrap(text, 24, rule)));
    }

    @Test
    void wrappingKeepsBlankLinesAndAtLeastOneLetterOnEach() {
        assertEquals(List.of("a", "b", "", "c"), typesetter(settings).wrap("ab\r\n\nc", 0));
    }

    @ParameterizedTest
    @CsvSource({"3,20", "-7,6", "70,45", "3,1e12"})
    void stampsPaintWhatOutlinesDo(double x, double y) {
        Lettering text = typesetter(Attributes.NONE.with(Keys.POINT_SIZE, 17.0))
                .set("Magic 8\nquays")
                .onBaseline(TextAlign.LEFT, AffineTransform.getTranslateInstance(x, y));
        Image paper = Pictures.waves(Pictures.rgba(90, 50));
        Canvas traced = new Canvas(paper);
        traced.fill(text.place().createTransformedShape(text.letters().get(0)), Ink.of(Color.BLACK), true);
        assertArrayEquals(
                Pictures.samples(traced.image()), Pictures.samples(text.on(paper, TextPen.of(Attributes.NONE))), 0.01f);
    }
}
