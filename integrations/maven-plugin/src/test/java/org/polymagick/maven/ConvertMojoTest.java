package org.polymagick.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;

class ConvertMojoTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder.resolve("100%d [1] {x}"));
    }

    @Test
    void eachCombinationOfVariantsIsAnOutputInTheInputsSubfolder() throws Exception {
        project.picture("src/trip/a.png", "red");
        ConvertMojo goal = project.convert("-resize {size}", "%t-{size}.{format}");
        goal.variants = Map.of("size", "20,\n 50%", "format", "webp, jpg");

        assertEquals("Wrote 4 files to out", project.build(goal));
        assertEquals(
                List.of("trip/a-20.jpg", "trip/a-20.webp", "trip/a-50%.jpg", "trip/a-50%.webp"), project.outputs());
        assertEquals("WEBP 20x15", project.describe("out/trip/a-20.webp", "%m %wx%h"));
        assertEquals("JPEG 40x30", project.describe("out/trip/a-50%.jpg", "%m %wx%h"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                          | %m %wx%h          | PNG 80x60
            convert {input} -rotate 90 {output}                         | %wx%h             | 60x80
            {input}[10x20+0+0] +repage gif:{output}                     | %m %wx%h          | GIF 10x20
            -fill #00f -colorize 100                                    | %[fx:r],%[fx:b]   | 0,1
            -size 5x60 xc:blue \\( {input} -resize 10x60! \\) +append   | %wx%h             | 15x60
            -set comment 'two {{words}}'                                | %c                | two {words}
            """)
    void aLineIsWrittenAsInAShell(String line, String format, String expected) throws Exception {
        project.picture("src/a.png", "red");

        project.build(project.convert(line, "%f"));

        assertEquals(expected, project.describe("out/a.png", format));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"two words", "50%", "f%02d", "%t", "a[1]", "@list", "-flip", "a*", "xc:red", "{input}", "it's $1"
            })
    void anOddNameIsJustAName(String name) throws Exception {
        project.picture("src/" + name + ".png", "red");
        ConvertMojo goal = project.convert("-resize 40", "%t.jpg");

        project.build(goal);

        assertEquals(List.of(name + ".jpg"), project.outputs());
        assertEquals("40x30", project.describe("out/" + name + ".jpg", "%wx%h"));
        assertEquals("Nothing to convert: out is up to date", project.build(goal));
    }

    @Test
    void aRelativeNameMeansTheProjectsFolderAndItsFileIsWatched() throws Exception {
        project.picture("src/a.png", "red");
        project.picture("art/logo.png", "blue");
        ConvertMojo goal = project.convert("png:art/logo.png[0] -composite", "%f");
        project.build(goal);
        assertEquals("0,1", project.describe("out/a.png", "%[fx:g],%[fx:b]"));

        project.picture("art/logo.png", "lime");
        project.build(goal);

        assertEquals("1,0", project.describe("out/a.png", "%[fx:g],%[fx:b]"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            -resize {widht}  | %t-{width}.png    | did you mean 'width'?
            -resze {width}   | %t-{width}.png    | -resize
            -label 'a        | %t-{width}.png    | never closed
            -resize {width}  | %t.png            | lacks {width}, so its variants would write one file
            -resize {width}  | %t-{width}.{kind} | has {kind}, which is no variant
            -resize {width}  | %w-{width}.png    | unknown escape '%w'
            -resize {width}  | ../%t-{width}.png | inside the output folder
            """)
    void aSlipIsOneLineBeforeAnyWork(String line, String outputName, String advice) throws Exception {
        project.picture("src/a.png", "red");
        project.picture("src/b.png", "red");
        ConvertMojo goal = project.convert(line, outputName);
        goal.variants = Map.of("width", "10,20");

        String message = project.failure(goal);

        assertTrue(message.contains(advice) && message.lines().count() == 1, message);
        assertEquals(List.of(), project.outputs());
    }

    @Test
    void aBadFileFailsTheBuildByNameAndTheRestAreDone() throws Exception {
        project.text("src/bad.jpg", "<html>Not found</html>");
        project.picture("src/good.png", "red");
        ConvertMojo goal = project.convert("-resize {width}", "%t-{width}.png");
        goal.variants = Map.of("width", "10,20");

        String message = project.failure(goal);

        assertTrue(message.matches("src/bad.jpg: Exception 425: .*an HTML page.*"), message);
        assertEquals(List.of("good-10.png", "good-20.png"), project.outputs());
        assertEquals(message, project.failure(goal));
    }

    @Test
    void aWarningIsLoggedAndFailsTheBuildOnRequest() throws Exception {
        byte[] whole = Magick.open("logo:").imageToBlob("jpg").get(0);
        Files.write(project.text("src/cut.jpg", ""), Arrays.copyOf(whole, whole.length / 2));

        String log = project.build(project.convert("", "%t.png"));
        String message = project.failure(project.convert("-regard-warnings", "%t.png"));

        assertTrue(log.matches("warning: src/cut.jpg: Exception 325: .*truncated.*\nWrote 1 file to out"), log);
        assertTrue(message.startsWith("src/cut.jpg: Exception 325"), message);
    }
}
