package org.polymagick.internal.codec.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.kernel.color.Fuzz;
import org.polymagick.internal.kernel.crop.Content;
import org.polymagick.internal.text.Literal;
import org.polymagick.testing.BoxFont;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

class TextImagesTest {
    @TempDir
    Path folder;

    /** At 20 points a letter's advance is 12, and a line 20 high. */
    private Attributes settings;

    @BeforeEach
    void makeFont() throws IOException {
        settings = Attributes.NONE.with(
                Keys.FONT, new BoxFont("Box", "Regular", 400, "A ").save(folder.resolve("box.ttf")));
    }

    private List<Image> read(String name, String size, Double points) {
        return new Loader(settings.with(Keys.SIZE, size == null ? null : Geometry.parse(size))
                        .with(Keys.POINT_SIZE, points))
                .load(name);
    }

    @ParameterizedTest
    @CsvSource({
        "label:AA,,25x21",
        "label:AA\\nA,,25x41",
        "label:,,1x21",
        "label:AA,90x,90x21",
        "label:AA,9x9,9x9",
        "caption:AA AA AA,61x,61x42",
        "caption:AA AA AA,60x,60x63",
        "caption:AAAAA,30x,30x63",
        "caption:AA AA,,61x21"
    })
    void theTextDecidesTheSidesThatAreOpen(String name, String size, String expected) {
        assertEquals(expected, read(name, size, 20.0).get(0).size().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "label,AA,121x,100",
        "label,AA,x51,50",
        "label,AA,121x51,50",
        "caption,AA AA,61x102,50",
        "caption,AA AA,61x500,50"
    })
    void withoutAPointSizeTheLargestThatFitsIsUsed(String kind, String text, String size, String points) {
        assertEquals(points, read(kind + ":" + text, size, null).get(0).property(kind + ":pointsize"));
    }

    @Test
    void escapesAreReplacedAndBracketsAreText() {
        assertEquals(
                "20%\nnote [1]",
                read("label:%[pointsize]%%\\nnote [1]", null, 20.0).get(0).property("label"));
    }

    @Test
    void aLiteralTextStaysAsItIs() {
        String text = "@me 100%w %[x C:\\new [0]";
        assertEquals(
                text,
                read("caption:" + Literal.protect(text), "200x", 20.0).get(0).property("caption"));
    }

    @Test
    void theBackgroundShowsAroundTheLetters() {
        settings = settings.with(Keys.BACKGROUND, Color.NONE).with(Keys.FILL, Color.parse("red"));
        Image label = read("label:A", null, 20.0).get(0);
        assertArrayEquals(new int[] {255, 0, 0, 255}, Pictures.pixel(label, 5, 10));
        assertEquals(0, Pictures.pixel(label, 0, 0)[3]);
    }

    private List<Image> pages(byte[] file) throws IOException {
        return read("text:" + Files.write(folder.resolve("notes.txt"), file), null, 20.0);
    }

    @Test
    void aTextFileFillsPagesAndAFormFeedStartsOne() throws IOException {
        // 706 rows between the margins hold 35 lines.
        List<Image> pages = pages(("A\n".repeat(36) + "\fA\n").getBytes(StandardCharsets.UTF_8));
        assertEquals(
                Collections.nCopies(3, new Size(612, 792)),
                pages.stream().map(Image::size).toList());
        assertEquals(
                "8x14+45+45",
                Content.bounds(pages.get(1), Fuzz.of(pages.get(1), null)).toString());
    }

    @Test
    void aTextFileReadsTheSameHoweverItWasSavedAndWhateverItStartsWith() throws IOException {
        Image plain = pages("GIF89a is\nold".getBytes(StandardCharsets.UTF_8)).get(0);
        assertEquals(
                0,
                Pictures.distance(
                        plain,
                        pages("GIF89a is\r\nold\r\n".getBytes(StandardCharsets.UTF_16))
                                .get(0)));
    }
}
