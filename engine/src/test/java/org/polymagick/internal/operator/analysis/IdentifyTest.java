package org.polymagick.internal.operator.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Pictures;
import org.polymagick.value.MagickException;

class IdentifyTest {
    private static final Image FLAG = Pictures.ofBytes(Pictures.rgb(3, 1), 255, 0, 0, 255, 0, 0, 0, 0, 255);

    private static void identify(Image image, Object file, int features, boolean moments, boolean unique) {
        new Identify(ValueTypes.SINK.convert(file), features, moments, unique).apply(List.of(image));
    }

    private static List<String> lines(Image image, int features, boolean moments, boolean unique) {
        StringWriter text = new StringWriter();
        identify(image, text, features, moments, unique);
        return text.toString().lines().toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  Geometry: 3x1+0+0",
                "  Type: TrueColor",
                "  Depth: 8/1-bit",
                "      mean: 170 (0.666667)",
                "    2: (255,0,0) #FF0000 red",
                "      Centroid: 0.5,0",
                "      Angular Second Moment:",
                "        0.375, 0, 0, 0, 0.09375"
            })
    void writesImageMagicksLayout(String line) {
        assertTrue(lines(FLAG, 1, true, false).contains(line), line);
    }

    @Test
    void leavesOutWhatWasNotAskedFor() {
        Image many = Pictures.of(Pictures.rgb(40, 40), (x, y, c) -> (c == 0 ? x : y) / 255.0);
        assertFalse(
                lines(many, 0, false, false).stream().anyMatch(line -> line.matches(".*(Colors:|moments|features).*")));
        assertTrue(lines(many, 0, false, true).contains("  Colors: 1600"));
    }

    @Test
    void aCommentCannotForgeALine() {
        List<String> lines = lines(FLAG.withProperty("comment", "a\n  Type: \033[2J"), 0, false, false);
        assertTrue(lines.contains("    comment: a\\n  Type: \\x1b[2J"));
    }

    @Test
    void aNameAPathAndAStreamGetTheSameText(@TempDir Path folder) throws IOException {
        List<String> expected = lines(FLAG, 0, false, false);
        Path path = folder.resolve("report 1.txt");
        for (Object file : List.of(path, path.toString(), path.toFile())) {
            Files.writeString(path, "old");
            identify(FLAG, file, 0, false, false);
            assertEquals(expected, Files.readAllLines(path));
        }
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        identify(FLAG, stream, 0, false, false);
        assertEquals(expected, stream.toString(StandardCharsets.UTF_8).lines().toList());
    }

    @Test
    void anOldReportIsReplacedInOneStepAndNeverWrittenOver(@TempDir Path folder) throws IOException {
        Path path = Files.writeString(folder.resolve("report.txt"), "old");
        Path sameFile = Files.createLink(folder.resolve("link.txt"), path);

        identify(FLAG, path, 0, false, false);

        assertEquals(lines(FLAG, 0, false, false), Files.readAllLines(path));
        assertEquals("old", Files.readString(sameFile));
    }

    @Test
    void aMissingFolderIsAFileError(@TempDir Path folder) {
        Path path = folder.resolve("none/report.txt");
        assertEquals(
                435,
                assertThrows(MagickException.class, () -> identify(FLAG, path, 0, false, false))
                        .status()
                        .code());
    }
}
