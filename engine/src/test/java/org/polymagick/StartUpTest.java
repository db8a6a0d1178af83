package org.polymagick;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.polymagick.testing.Jvm;

/** A job loads only the libraries that it needs. */
class StartUpTest {
    public static void main(String[] arguments) {
        Magick.open(arguments[0]).thumbnail("20x20").write(arguments[0]);
    }

    @Test
    void aJpegThumbnailLoadsNoLibraryAndNoOtherCodec(@TempDir Path folder) {
        Magick.open("logo:").write(folder.resolve("a.jpg"));
        Pattern foreign = Pattern.compile(
                " (java\\.awt|javax\\.|com\\.(?!sun)|org\\.(?!polymagick)|\\S+\\.codec\\.(?!jpeg)[a-z]+\\.|\\S+\\.delegate\\.)\\S* source");
        String log = Jvm.output(
                StartUpTest.class, List.of("-XX:TieredStopAtLevel=1", "-Xlog:class+load"), folder.resolve("a.jpg"));
        assertTrue(log.contains("JpegCodec"));
        assertEquals(
                List.of(),
                foreign.matcher(log).results().map(found -> found.group()).toList());
    }
}
