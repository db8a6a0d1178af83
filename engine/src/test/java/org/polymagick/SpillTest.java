package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.job.Scratch;
import org.polymagick.value.Status;

/** Past the memory limit, pixels and files go to disk, and the results are the same. */
class SpillTest {
    private static final Map<String, Object> NO_MEMORY = Map.of("memory-limit", 0);

    private static Magick large(Map<String, ?> attributes) {
        return new Magick(attributes).read("logo:").sample("200%");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-rotate 90",
                "-rotate 20",
                "-flip -draw circle_300,300_300,10",
                "-colors 16",
                "-floodfill +0+0 white"
            })
    void anOperatorGivesTheSameOnDisk(String options) {
        List<String> words = Stream.of(options.split(" "))
                .map(word -> word.replace('_', ' '))
                .toList();
        Magick spilled = large(NO_MEMORY);
        Magick held = large(Map.of());
        spilled.mogrify(words);
        held.mogrify(words);
        assertEquals(held.get("signature"), spilled.get("signature"));
    }

    @Test
    void aFileOnDiskIsStillACopy(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.png.gz");
        Magick.open("logo:").write(file);
        Magick image = new Magick(NO_MEMORY).read(file);
        Files.write(file, new byte[9]);
        assertEquals(Magick.open("logo:").get("signature"), image.get("signature"));
    }

    @Test
    void closingFreesTheFilesUnlessACloneStillNeedsThem() {
        Scratch.reclaim();
        long before = Scratch.bytesInUse();
        Magick image = large(NO_MEMORY).rotate(90);
        Object signature = image.get("signature");
        Magick copy = image.clone();
        assertTrue(Scratch.bytesInUse() > before);
        image.close();
        assertEquals(signature, copy.get("signature"));
        copy.close();
        assertTrue(Scratch.bytesInUse() <= before);
    }

    @Test
    void theDiskLimitIsCheckedBeforeAnyWork() {
        Status status = large(Map.of("memory-limit", "1MB", "disk-limit", "2MB"))
                .rotate(90)
                .Sync();
        assertEquals(400, status.code());
        assertTrue(status.message().contains("disk-limit of 2 MiB; raise it"), status.message());
    }

    @Test
    void whatIsUsedAgainAndAgainIsNotComputedAgainAndAgain() {
        Magick image = new Magick(Map.of("memory-limit", 0, "time-limit", 60)).read("rose:");
        for (int i = 0; i < 40; i++) {
            image.composite(Map.of("image", image.clone(), "compose", "Darken"));
        }
        assertEquals(Magick.open("rose:").get("signature"), image.get("signature"));
    }
}
