package org.polymagick.internal.codec.document;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.testing.Blobs;
import org.polymagick.testing.Documents;
import org.polymagick.testing.Pictures;

/** Documents in a JVM of their own, which has no fonts, no temporary folder and an empty home. */
class BareMachineDocumentsTest {
    /** What the other JVM runs. */
    public static void main(String[] arguments) {
        Image photo = Pictures.of(Pictures.rgb(16, 16), (x, y, c) -> 0.25).with(Keys.QUALITY, 90);
        for (byte[] file : List.of(
                Documents.svg(
                        "width='80' height='30'",
                        "<path d='M nonsense'/><text y='20' font-family='Nowhere,serif' font-weight='bold'>Hé</text>"),
                Documents.pdfWithText("Times-Bold"),
                Documents.pdfWithText("Symbol"),
                Blobs.written("PDF", photo))) {
            boolean drawn = IntStream.of(Pictures.bytes(Blobs.first(file))).anyMatch(level -> level < 128);
            System.out.print(drawn ? "drawn " : "blank ");
        }
    }

    @Test
    void theyAreDrawnSilentlyAndLeaveNothingBehind(@TempDir Path folder) throws Exception {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path output = folder.resolve("output");
        // ArchUnit brings SLF4J, which is no part of the product and complains when it has nowhere to log.
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("slf4j"))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-Dpolymagick.fonts=",
                        "-Duser.home=" + home,
                        "-Djava.io.tmpdir="
                                + Files.createFile(folder.resolve("no-folder")).resolve("x"),
                        "-Xlog:class+load:file=classes.log",
                        "-cp",
                        classPath,
                        BareMachineDocumentsTest.class.getName())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        assertEquals(0, jvm.waitFor(), Files.readString(output));
        // Newer JDKs remark on the temporary folder.
        assertEquals("drawn ".repeat(4), Files.readString(output).replaceAll("WARNING: java.io.tmpdir.*\\R", ""));
        assertFalse(Files.readString(folder.resolve("classes.log")).contains("sun.font.FontManager"));
        assertArrayEquals(new String[0], home.toFile().list());
    }
}
