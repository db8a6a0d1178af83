package org.polymagick.internal.kernel.font;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.testing.BoxFont.joined;
import static org.polymagick.testing.BoxFont.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.testing.BoxFont;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

class FontLibraryTest {
    @TempDir
    Path folder;

    private FontLibrary library;

    @BeforeEach
    void install() throws IOException {
        new BoxFont("Test Box", "Regular", 400, "AB").save(folder.resolve("a.ttf"));
        new BoxFont("Test Box", "Bold", 700, "AB").save(folder.resolve("b.TTF"));
        new BoxFont("Test Box Light", "Italic", 300, "AB")
                .save(Files.createDirectory(folder.resolve("more")).resolve("c.ttf"));
        Files.write(
                folder.resolve("pair.ttc"),
                BoxFont.collection(new BoxFont("One", "Regular", 400, "A"), new BoxFont("Two", "Regular", 400, "日")));
        Files.writeString(folder.resolve("junk.ttf"), "<html>not found</html>");
        library = new FontLibrary(
                List.of(folder.toString(), folder.resolve("absent").toString()));
    }

    private Face font(String name) {
        return library.choose(new FontRequest(name, null, null, null, null));
    }

    @Test
    void listsEveryReadableFontAndTheBuiltInOne() {
        assertEquals(
                List.of("Liberation-Sans", "One", "Test-Box", "Test-Box-Bold", "Test-Box-Light-Italic", "Two"),
                library.all().stream().map(FontEntry::name).toList());
    }

    @ParameterizedTest
    @CsvSource({
        "Test-Box-Bold,Test-Box-Bold",
        "testbox bold,Test-Box-Bold",
        "TestBox-Regular,Test-Box",
        "Two,Two",
        "Helvetica,Liberation-Sans"
    })
    void findsAFontByAnyOfItsNames(String asked, String found) {
        assertEquals(
                0,
                Pictures.warnings(() -> assertEquals(found, font(asked).entry().name()))
                        .code());
    }

    @ParameterizedTest
    @CsvSource({
        "NORMAL,Bold,Test-Box-Bold",
        "NORMAL,800,Test-Box-Bold",
        "ANY,normal,Test-Box",
        "OBLIQUE,400,Test-Box-Light-Italic"
    })
    void choosesTheNearestMemberOfTheFirstFamilyThatIsThere(FontStyle style, String weight, String found) {
        FontRequest request = new FontRequest(null, "Absent, 'Test Box'", style, FontWeight.parse(weight), null);
        assertEquals(found, library.choose(request).entry().name());
    }

    @Test
    void aMissingFontWarnsByName() {
        Status status = Pictures.warnings(
                () -> assertEquals("Liberation-Sans", font("Gone.ttf").entry().name()));
        assertEquals(305, status.code());
        assertTrue(status.message().contains("'Gone.ttf'"), status.message());
    }

    @ParameterizedTest
    @CsvSource({"fat", "0", "1001", "-400"})
    void aWeightIsANameOrANumberUpToAThousand(String text) {
        assertEquals(600, FontWeight.parse("Semi-Bold").value());
        assertThrows(IllegalArgumentException.class, () -> FontWeight.parse(text));
    }

    @Test
    void aMissingMemberWarns() {
        Status status = Pictures.warnings(
                () -> library.choose(new FontRequest(null, "One", null, new FontWeight(700), FontStretch.CONDENSED)));
        assertTrue(status.message().contains("weight 700, stretch Condensed"), status.message());
    }

    @Test
    void aFileIsReadOnceUntilItChanges() throws IOException {
        String file = folder.resolve("a.ttf").toString();
        assertSame(font(file), font("@" + file));
        new BoxFont("Another Name", "Regular", 400, "ABC").save(Path.of(file));
        assertEquals("Another Name", font(file).entry().family());
    }

    @Test
    void aMissingCharacterComesFromAFontThatHasIt() {
        Face box = font("Test Box");
        assertEquals("Two", library.fallback('日', box).entry().name());
        assertEquals("Liberation-Sans", library.fallback('é', box).entry().name());
        assertNull(library.fallback('本', box));
    }

    @Test
    void aFileThatIsNoFontSaysSo() {
        MagickException error = assertThrows(
                MagickException.class, () -> font(folder.resolve("junk.ttf").toString()));
        assertTrue(error.getMessage().contains("junk.ttf': it is not a TrueType or OpenType font"), error.getMessage());
    }

    /** One lookup: glyphs 1 and 2 as a listed pair, then in an extension glyphs 2 and 3 as a class before glyph 1. */
    private static byte[] gpos() {
        byte[] header = words(1, 0, 0, 10, 26, 1, 0x6B65, 0x726E, 8, 0, 2, 0, 1);
        byte[] listed = words(2, 0, 1, 8, 1, 12, 4, 0, 1, 18, 1, 1, 1, 1, 2, -80);
        byte[] classed = words(
                9, 0, 1, 8, 1, 2, 0, 8, 2, 32, 5, 0, 42, 52, 2, 2, 0, 0, 0, 0, 0, 0, 7, -30, 2, 1, 2, 3, 0, 2, 1, 2, 3,
                1, 1, 1, 1, 1);
        return joined(header, words(2, 6, 6 + listed.length), listed, classed);
    }

    @ParameterizedTest
    @CsvSource({"1,2,-0.08", "1,3,0", "2,1,-0.03", "3,1,-0.03", "3,2,0"})
    void kernsByListedPairsAndByClasses(int first, int second, double ems) throws IOException {
        Face face = font(new BoxFont("K", "Regular", 400, "ABC", gpos()).save(folder.resolve("k.ttf")));
        assertEquals(ems, face.kerning(face.glyph(first), face.glyph(second)), 1e-9);
    }

    @Test
    void aDamagedFontWorksOrGivesAnErrorThatNamesIt() throws IOException {
        byte[] good = new BoxFont("K", "Regular", 400, "ABC", gpos()).bytes(0);
        for (int seed = 0; seed < 300; seed++) {
            Path file = Files.write(folder.resolve("damaged-" + seed + ".ttf"), Mutations.of(good, seed));
            try {
                Face face = font(file.toString());
                assertTrue(Double.isFinite(face.kerning(face.glyph(face.glyphId('A')), face.glyph(face.glyphId('B')))));
            } catch (MagickException e) {
                assertTrue(e.getMessage().contains(file.toString()), e.getMessage());
            }
        }
    }
}
