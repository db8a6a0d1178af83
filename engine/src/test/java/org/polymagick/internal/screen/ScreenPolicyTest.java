package org.polymagick.internal.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;
import org.polymagick.testing.Commands;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** What is refused before any screen is asked. */
class ScreenPolicyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            import -policy uploads -window root                     | 499 | X is not among
            convert -policy uploads x:root                          | 499 | X is not among
            convert -define allowed-formats=generated,tile tile:x:  | 499 | X is not among
            convert -define denied-formats=x x:root                 | 499 | forbid X
            convert ~a.mvg                                          | 499 | names the screen
            convert logo: -draw 'image over 0,0 9,9 "tile:x:root"'  | 499 | names the screen
            convert -allow indirect @~list                          | 499 | names the screen
            import -window root -display nonsense                   | 410 | not the name of an X display
            import -window root -display ~none:0                    | 435 | no X server answers
            import -window root -snaps 0                            | 410 | -snaps: give 1 or more
            import -window root -snaps many                         | 410 | -snaps
            import -window root -pause -1                           | 410 | -pause: give 0 seconds or more
            convert X:/photos/a.png                                 | 435 | no such file
            """)
    void theCommandIsRefused(String line, int code, String message) throws IOException {
        Files.writeString(folder.resolve("a.mvg"), "viewbox 0 0 9 9 image over 0,0 9,9 'x:root'");
        Files.writeString(folder.resolve("list"), "x:root");
        Status problem = Commands.run(line + " ~out.png", folder).problems().get(0);
        assertEquals(code, problem.code(), problem.toString());
        assertTrue(problem.message().contains(message), problem.toString());
    }

    @Test
    void aLiteralNameIsAFile() {
        assertTrue(new Magick().Read(Magick.literal("x:root")).message().contains("no such file"));
    }

    @Test
    void anSvgDrawsNothingOfTheScreen() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' width='4' height='4'><rect width='4' height='4' fill='red'/>"
                        + "<image href='x:root' width='4' height='4'/></svg>");
        assertEquals("1 1 0", Magick.open(file).get("%k %[fx:r] %[fx:g]"));
    }

    @Test
    void macAndWindowsGiveNoSingleWindow() {
        assertEquals(
                420,
                assertThrows(MagickException.class, () -> Desktop.capture("Mail"))
                        .status()
                        .code());
    }
}
