package org.polymagick.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;

class PlanTest extends BatchFixture {
    private String refusal(String... inputs) {
        String message = assertThrows(Refusal.class, () -> run(COPY, inputs)).getMessage();
        assertEquals(List.of(), results);
        return plain(message);
    }

    @Test
    void aFolderGivesItsPicturesAtEveryDepthAndKeepsTheirPaths() throws Exception {
        make("in/a.JPG", "in/2020/b.png", "in/c.miff.gz", "in/notes.txt", "in/a.xmp", "in/clip.mov", "in/Thumbs.db");
        make("in/._a.JPG", "in/.cache/d.jpg");
        Magick.open("xc:red").write("png:" + path("in/download"));

        Report report = run(COPY, "in");

        assertEquals(List.of("2020/b.png", "a.JPG", "c.miff.gz", "download"), filesIn("out"));
        assertEquals(4, report.passedOver());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "in/*.jpg | a.jpg",
                "in/*.{jpg,txt} | a.jpg b.txt",
                "in/*/*.jpg | x/c.jpg",
                "in/**/*.jpg | a.jpg x/c.jpg x/y/d.jpg",
                "in/** | a.jpg x/c.jpg x/y/d.jpg",
                "i?/x/[a-c].jpg | in/x/c.jpg",
                "in/.*.jpg | .e.jpg",
            })
    void aPatternKeepsThePathFromItsFirstWildcard(String pattern, String outputs) throws Exception {
        make("in/a.jpg", "in/b.txt", "in/x/c.jpg", "in/x/y/d.jpg", "in/.e.jpg");
        run(COPY, pattern);
        assertEquals(List.of(outputs.split(" ")), filesIn("out"));
    }

    @Test
    void aFileWinsOverAPatternAndAListHoldsNone() throws Exception {
        make("a[1].jpg", "a1.jpg", "b1.jpg");
        listed = List.of("b[1].jpg");

        Report report = run(COPY, "a[1].jpg", "c*.jpg");

        assertEquals(List.of("a[1].jpg"), filesIn("out"));
        assertEquals(List.of("b[1].jpg: no such file", "c*.jpg: no file matches"), failures(report));
    }

    @Test
    void linksAreFollowedButNotInCircles() throws Exception {
        make("in/a.jpg", "other/b.jpg");
        Files.createSymbolicLink(folder.resolve("in/more"), folder.resolve("other"));
        Files.createSymbolicLink(folder.resolve("in/again"), folder.resolve("in"));
        Files.createSymbolicLink(folder.resolve("in/broken.jpg"), folder.resolve("gone.jpg"));

        Report report = run(COPY, "in");

        assertEquals(List.of("a.jpg", "more/b.jpg"), filesIn("out"));
        assertEquals(List.of("in/broken.jpg: no such file"), failures(report));
    }

    @Test
    void aFileNamedTwiceIsDoneOnce() throws Exception {
        make("in/a.jpg");
        run(COPY, "in", "in/a.jpg", "in/../in/a.jpg");
        assertEquals(List.of("a.jpg"), tried());
    }

    @Test
    void aSearchStaysOutOfTheOutputFolder() throws Exception {
        make("a.jpg", "out/old.jpg");
        run(COPY, ".", "**/*.jpg");
        assertEquals(List.of("a.jpg"), tried());
    }

    @Test
    void twoInputsForOneOutputAreRefusedUntilABaseTellsThemApart() throws Exception {
        make("x/a.jpg", "y/a.jpg");
        assertTrue(refusal("x/a.jpg", "y/a.jpg").startsWith("'x/a.jpg' and 'y/a.jpg' would both write 'out/a.jpg'"));
        assertFalse(Files.exists(folder.resolve("out")));

        base = "x";
        assertEquals("'y/a.jpg' is not in the base folder 'x'", refusal("x/a.jpg", "y/a.jpg"));

        base = ".";
        run(COPY, "x/a.jpg", "y/a.jpg");
        assertEquals(List.of("x/a.jpg", "y/a.jpg"), filesIn("out"));
    }

    @Test
    void aFormatThatMergesTwoNamesIsRefused() throws Exception {
        make("in/a.jpg", "in/a.png");
        format = "webp";
        assertTrue(refusal("in").startsWith("'in/a.jpg' and 'in/a.png' would both write 'out/a.webp'"));
    }

    @Test
    void anOutputOverAnInputIsRefusedThroughALinkToo() throws Exception {
        make("in/a.jpg");
        Files.createSymbolicLink(folder.resolve("out"), folder.resolve("in"));
        assertTrue(refusal("in").startsWith("the output of 'in/a.jpg' would overwrite the input 'in/a.jpg'"));
        assertEquals(List.of("a.jpg"), List.of(folder.resolve("in").toFile().list()));
    }

    @Test
    void anOutputFolderThatCannotBeMadeIsRefused() throws Exception {
        make("a.jpg", "out");
        assertEquals("cannot write to the output folder 'out': 'out' is not a folder", refusal("a.jpg"));
        output = "out/below";
        assertEquals("cannot write to the output folder 'out/below': not a directory", refusal("a.jpg"));
    }

    @Test
    void havingNothingToDoIsRefused() throws Exception {
        make("in/notes.txt");
        assertEquals("there are no pictures in 'in'", refusal("in"));
        assertEquals("cannot read 'photos': no such file", refusal("photos"));
    }

    @ParameterizedTest
    @CsvSource({
        "%f, , x/a.b.jpg, x/a.b.jpg",
        "%f, webp, x/a.b.jpg, x/a.b.webp",
        "%f, .png, a.miff.gz, a.png",
        "%f, png, x.y/a, x.y/a.png",
        "%t-small.%e, , a$1.JPG, a$1-small.JPG",
        "%t-small.%e, , a, a-small",
        "%t/100%%.png, , %f.jpg, %f/100%.png",
    })
    void aNameIsMadeOfTheInputsParts(String pattern, String extension, String input, String expected) throws Refusal {
        assertEquals(expected, Naming.of(pattern, extension).outputFor(input));
    }

    @ParameterizedTest
    @CsvSource({
        "%w.jpg, , unknown escape '%w'",
        "a%, , unknown escape '%'",
        "../%f, , inside the output folder",
        "/%f, , inside the output folder",
        ".polymagick/%f, , inside the output folder",
        "%t.jpg, png, no %e or %f",
        "%f, wepb, did you mean",
        "%f, svg, cannot be written",
    })
    void aBadNameIsRefused(String pattern, String extension, String cause) {
        String message =
                assertThrows(Refusal.class, () -> Naming.of(pattern, extension)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
