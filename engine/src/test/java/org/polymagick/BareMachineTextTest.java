package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Calls;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Status;

/** Text in a JVM of its own, which finds no font and whose AWT cannot start its font manager. */
class BareMachineTextTest {
    /** What the other JVM runs. */
    public static void main(String[] arguments) {
        Image paper = Pictures.of(Pictures.gray(80, 30), (x, y, c) -> 1);
        Status status = Pictures.warnings(() -> {
            Image written = Calls.apply(
                    paper,
                    "Annotate",
                    "text",
                    arguments[0].equals("plain") ? "Hé" : "x\u0323\u0302",
                    "y",
                    20,
                    "stroke",
                    "black");
            System.out.print(Pictures.distance(paper, written) > 0 ? "drawn" : "blank");
        });
        System.out.print(status.message());
    }

    /** ArchUnit brings SLF4J, which is no part of the product and complains when it has nowhere to log. */
    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("slf4j"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String run(Path folder, String kind) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dpolymagick.fonts=",
                        // AWT reads a font from a stream through a temporary file, so this makes it fail.
                        "-Djava.io.tmpdir="
                                + Files.createFile(folder.resolve("no-folder")).resolve("x"),
                        "-Xlog:class+load:file=classes.log",
                        "-cp",
                        classPath(),
                        BareMachineTextTest.class.getName(),
                        kind)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertEquals(0, jvm.waitFor(), Files.readString(output));
        // Newer JDKs remark on the temporary folder.
        return Files.readString(output).replaceAll("WARNING: java.io.tmpdir.*\\R", "");
    }

    @Test
    void plainTextDrawsSilentlyAndNeverStartsTheFontManager(@TempDir Path folder) throws Exception {
        assertEquals("drawn", run(folder, "plain"));
        assertFalse(Files.readString(folder.resolve("classes.log")).contains("sun.font."));
    }

    @Test
    void textThatNeedsShapingDrawsWithAWarning(@TempDir Path folder) throws Exception {
        String output = run(folder, "accents");
        assertTrue(output.startsWith("drawn") && output.contains("cannot shape"), output);
    }
}
