package org.polymagick.internal.remote;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.testing.Commands;
import org.polymagick.value.Status;

class PipeTest {
    private final Magick image = new Magick(Map.of("allow", "pipe"));

    @TempDir
    Path folder;

    @Test
    void noCommandRunsUntilTheGateIsOpen() {
        Path trace = folder.resolve("trace");
        Magick closed = new Magick(Map.of("allow", "url")).read("xc:");
        assertEquals(499, closed.Read("|touch " + trace).code());
        assertEquals(499, closed.Write("png:|touch " + trace).code());
        assertEquals(435, image.Read(Magick.literal("|touch " + trace)).code());
        assertFalse(Files.exists(trace));
    }

    @Test
    void aCommandsOutputIsRead() {
        assertEquals(
                "1 3",
                image.read("pgm:|printf 'P2 1 1 9 0 P2 %d 1 9 0 1 2 ' 3 | cat[1]")
                        .get("%n %w"));
    }

    @ParameterizedTest
    @CsvSource({"|cat >,a.gif,GIF", "ppm:|cat >,a.gif,PPM", "|cat >,a.dat,PNG", "|gzip >,a.bmp.gz,BMP"})
    void thePrefixTheLastExtensionOrTheImageGivesTheFormat(String command, String file, String format) {
        image.read((Object) Magick.open("xc:red").imageToBlob("png").get(0)).write(command + folder.resolve(file));
        assertEquals(format, Magick.open(folder.resolve(file)).get("magick"));
    }

    @Test
    void whatAReceivingCommandPrintsGoesToStandardOutput() {
        assertEquals(
                "750000", Commands.output("convert -allow pipe -size 500x500 xc: -depth 8 'rgb:|cat | wc -c'", folder));
    }

    @Test
    void aFailureTellsTheStatusAndTheLastLine() {
        String command = "|echo 'P2 1 1 9 0'; seq 20000 >&2; echo out of $((1+1)) inks >&2; exit 3";
        for (Status status :
                List.of(image.Read(command), image.read("xc:").Write("pgm:" + command.replace("echo 'P", ": 'P")))) {
            assertEquals(435, status.code());
            assertTrue(status.message().endsWith("ended with status 3: out of 2 inks"), status.message());
        }
    }

    @ParameterizedTest
    @CsvSource({"wait,time-limit,0.5", "wait,transfer-limit,0.5", "yes,data-limit,100000"})
    void aLimitKillsTheCommandAndItsChildren(String last, String limit, String bound) throws Exception {
        Path pid = folder.resolve("pid");
        Status status = image.Read("|sleep 60 & echo $! >" + pid + "; " + last, Map.of(limit, bound));
        assertEquals(400, status.code());
        assertTrue(status.message().contains(limit), status.message());
        ProcessHandle child =
                ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).orElse(null);
        // An orphan stays a zombie, which has no command, where nothing reaps it.
        for (int tries = 0; child != null && child.info().command().isPresent(); tries++) {
            assertTrue(tries < 500, "the child lives on");
            Thread.sleep(10);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "'", "\""})
    void aLiteralStaysTextInACommand(String quote) throws IOException {
        String text = "a b;$(echo x)`echo y`'\"\\ &|<>*~#\n$HOME=%d";
        Path file = folder.resolve("said");
        image.read("xc:").write("pgm:|printf %s " + quote + Magick.literal(text) + quote + " >" + file);
        assertEquals(text, Files.readString(file));
    }

    @Test
    void aStoredNameIsNeverRun() {
        Path trace = folder.resolve("trace");
        image.read("label:" + Magick.literal("|touch " + trace)).set("magick", "png");
        assertEquals(499, image.Write().code());
        assertFalse(Files.exists(trace));
    }
}
