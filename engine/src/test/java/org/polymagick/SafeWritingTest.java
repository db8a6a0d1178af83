package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.testing.Jvm;
import org.polymagick.testing.Programs;
import org.polymagick.value.Status;

/** PITFALLS row 16, with real kills and a real lack of space. */
@DisabledOnOs(OS.WINDOWS)
class SafeWritingTest {
    @TempDir
    Path folder;

    @TempDir
    Path temporary;

    private Path target;
    private byte[] old;

    /** Writes a turned picture over the file, from pixels on disk. With "hang" it stops midway and says so. */
    public static void main(String[] arguments) {
        Magick image = new Magick(Map.of("memory-limit", arguments[1]))
                .read(arguments[0])
                .sample("2000x2000!")
                .rotate(90);
        if (arguments.length > 2) {
            image.sync();
            Magick.registerFormat(Map.of("name", "PPM"), null, frames -> {
                System.out.println("midway");
                while (true) {
                    LockSupport.park();
                }
            });
        }
        System.out.println(image.Write(arguments[0]));
    }

    @BeforeEach
    void writeOld() throws IOException {
        target = folder.resolve("a.ppm");
        Magick.open("rose:").write(target);
        old = Files.readAllBytes(target);
    }

    private List<String> writer(Object... arguments) {
        return Jvm.command(
                SafeWritingTest.class,
                List.of("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary),
                Stream.concat(Stream.of(target), Stream.of(arguments)).toArray());
    }

    private void stopMidway(Consumer<Process> stop) throws Exception {
        Process jvm =
                new ProcessBuilder(writer(0, "hang")).redirectErrorStream(true).start();
        try {
            assertEquals("midway", jvm.inputReader(StandardCharsets.UTF_8).readLine());
            assertEquals(2, folder.toFile().list().length);
        } finally {
            stop.accept(jvm);
            jvm.waitFor();
        }
    }

    @Test
    void aKillLeavesTheOldFileAndNoPixelsOnDisk() throws Exception {
        stopMidway(Process::destroyForcibly);
        assertArrayEquals(old, Files.readAllBytes(target));
        assertEquals(0, temporary.toFile().list().length);
    }

    @Test
    void aRequestToEndAlsoTakesAwayTheUnfinishedFile() throws Exception {
        stopMidway(Process::destroy);
        assertArrayEquals(new String[] {"a.ppm"}, folder.toFile().list());
        assertArrayEquals(old, Files.readAllBytes(target));
    }

    /** The system refuses to let any file grow past 500 KiB, as it does when the disk is full. */
    @ParameterizedTest
    @CsvSource({
        "1GB,Exception 435: unable to write image",
        "0,Exception 400: unable to keep what is past the memory-limit"
    })
    void aLackOfSpaceLeavesTheOldFileAndNothingElse(String memory, String status) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1000 && exec \"$@\"", "sh"));
        command.addAll(writer(memory));
        String printed = Programs.text(command.toArray());
        assertTrue(printed.startsWith(status), printed);
        assertArrayEquals(new String[] {"a.ppm"}, folder.toFile().list());
        assertArrayEquals(old, Files.readAllBytes(target));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDeviceIsReported() {
        Status status = Magick.open("rose:").Write("png:/dev/full");
        assertTrue(status.code() == 435 && status.message().contains("space"), status.toString());
    }
}
