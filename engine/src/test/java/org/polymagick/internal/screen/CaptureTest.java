package org.polymagick.internal.screen;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.screen.x11.VirtualScreen;
import org.polymagick.testing.Commands;
import org.polymagick.value.MagickException;

/**
 * On a black screen, a grey frame of 60x50 at +10+10 holds a red program of 50x30 at +15+25, over whose first corner lies
 * a white menu. A blue window of 31x20 with a yellow border of 2 is at +100+10, and a green one hangs off the screen.
 */
@Tag("tools")
@Timeout(60)
class CaptureTest {
    private static final String SUMMARY = " -format '%wx%h %[hex:p{0,0}] %[hex:p{w-1,h-1}];' info:";

    private static VirtualScreen screen;
    private static int blue;

    @TempDir
    Path folder;

    @BeforeAll
    static void furnish() throws IOException {
        screen = new VirtualScreen(24);
        int program =
                screen.window(screen.window(screen.root(), 10, 10, 60, 50, 0, 0x808080), 5, 15, 50, 30, 0, 0xC81020);
        screen.set(program, "WM_STATE", "normal");
        screen.set(program, "_NET_WM_NAME", "café [1] 100%");
        screen.window(screen.root(), 13, 23, 6, 6, 0, 0xFFFFFF);
        blue = screen.window(screen.root(), 100, 10, 31, 20, 2, 0x1020C8);
        screen.set(blue, "WM_NAME", "blue");
        screen.set(screen.window(screen.root(), 180, 100, 50, 50, 0, 0x10C820), "WM_NAME", "green");
        screen.set(screen.window(screen.root(), 300, 0, 5, 5, 0, 0), "WM_NAME", "away");
        int hidden = screen.window(screen.root(), 0, 100, 5, 5, 0, 0);
        screen.set(hidden, "WM_NAME", "hidden");
        screen.hide(hidden);
    }

    @AfterAll
    static void stop() throws IOException {
        screen.close();
    }

    private Commands.Run run(String line) {
        return Commands.run(line.replaceFirst(" |$", " -display " + screen.name() + " "), folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            import -window root                                         | 200x120 000000 10C820;
            import -window root -crop 4x3+100+10 +repage                | 4x3 FFFF00 1020C8;
            import -crop 4x3+100+10                                     | 4x3 FFFF00 1020C8;
            import -window blue                                         | 31x20 1020C8 1020C8;
            import -window blue -border                                 | 35x24 FFFF00 FFFF00;
            import -window blue -bordercolor red -border 1x2            | 33x24 FF0000 FF0000;
            import -negate -window blue -rotate 90                      | 20x31 EFDF37 EFDF37;
            import -window blue -border 1 -bordercolor red              | 33x22 DFDFDF DFDFDF;
            import -window blue ( -size 31x1 xc:red ) -append           | 31x21 1020C8 FF0000;
            import -window green                                        | 20x20 10C820 10C820;
            import -window 'café [1] 100%' -screen                      | 50x30 FFFFFF C81020;
            import -window 'café [1] 100%' -frame                       | 60x50 808080 808080;
            import -window green -snaps 2                               | 20x20 10C820 10C820;20x20 10C820 10C820;
            convert x:root                                              | 200x120 000000 10C820;
            convert x:root[4x3+100+10]                                  | 4x3 FFFF00 1020C8;
            convert x:[4x3+100+10]                                      | 4x3 FFFF00 1020C8;
            convert X:blue                                              | 31x20 1020C8 1020C8;
            """)
    void capturesWhatIsNamed(String line, String expected) {
        assertEquals(new Commands.Run(expected, List.of(), 0), run(line + " -depth 8" + SUMMARY));
    }

    @Test
    void aNameThatTellsNoFormatGetsPostScript() throws IOException {
        assertEquals(0, run("import -window blue ~shot").exitStatus());
        assertTrue(Files.readString(folder.resolve("shot"), StandardCharsets.ISO_8859_1)
                .startsWith("%!PS"));
    }

    @Test
    void aWindowIsKnownByItsIdInBothBases() {
        for (String id : List.of("0x" + Integer.toHexString(blue), Integer.toString(blue))) {
            assertEquals(
                    "31x20 1020C8 1020C8;",
                    run("import -window " + id + SUMMARY).output());
        }
    }

    @Test
    void theScreenIsWhatImageMagickSees() throws Exception {
        Path theirs = folder.resolve("theirs.png");
        assertEquals(
                0,
                new ProcessBuilder("import", "-display", screen.name(), "-window", "root", theirs.toString())
                        .start()
                        .waitFor());
        assertEquals(
                Magick.open(theirs).get("signature"),
                Magick.open("x:root", Map.of("server", screen.name())).get("signature"));
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 15, 16, 30})
    void everyDepthGivesItsColours(int depth) throws IOException {
        try (VirtualScreen other = new VirtualScreen(depth)) {
            other.window(other.root(), 0, 0, 3, 1, 1, 0xFF0000);
            assertEquals(
                    "3x2 FFFF00 FF0000;",
                    Commands.output("import -display " + other.name() + " -crop 3x2+0+0 -depth 8" + SUMMARY, folder));
        }
    }

    @Test
    void snapsMakeAnAnimationWithAPauseBeforeEach() {
        long start = System.nanoTime();
        assertEquals(
                0,
                run("import -window blue -pause 0.1 -snaps 3 -delay 25 -comment %w ~a.gif")
                        .exitStatus());
        assertTrue(System.nanoTime() - start >= 300_000_000);
        assertEquals("25,25,25,", Commands.output("identify -format %T, ~a.gif", folder));
        assertEquals("31", Magick.open(folder.resolve("a.gif")).get("comment"));
    }

    /** The gesture is repeated, since one that comes before the pointer is grabbed goes unheard. */
    private Commands.Run choosing(String line, int button, int... path) throws Exception {
        FutureTask<Commands.Run> run = new FutureTask<>(() -> run(line));
        new Thread(run).start();
        while (!run.isDone()) {
            screen.drag(button, path[0], path[1], path[2], path[3]);
            Thread.sleep(100);
        }
        return run.get();
    }

    @ParameterizedTest
    @CsvSource({
        "import,          110, 20, 111, 21, 31x20 1020C8 1020C8;",
        "import -screen,   12, 12,  12, 12, 50x30 FFFFFF C81020;",
        "import -frame,    40, 40,  40, 40, 60x50 808080 808080;",
        "convert x:,       90, 90,  90, 90, 200x120 000000 10C820;",
        "import,          110, 20,  64, 54, 47x35 808080 000000;",
    })
    void aClickChoosesAWindowAndADragARectangle(String line, int x0, int y0, int x1, int y1, String expected)
            throws Exception {
        assertEquals(expected, choosing(line + SUMMARY, 1, x0, y0, x1, y1).output());
    }

    @Test
    void theRightButtonCancels() throws Exception {
        assertEquals(
                485, choosing("import ~a.png", 3, 5, 5, 5, 5).problems().get(0).code());
        assertFalse(Files.exists(folder.resolve("a.png")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            -window nothing                  | 435 | no window has the title or id 'nothing'
            -window 0x7fffff                 | 435 | no window has
            -window hidden                   | 435 | minimised or hidden
            -window away                     | 435 | outside the screen
            -window root -limit area 100     | 400 | area-limit
            -limit time 0.2                  | 400 | time-limit
            """)
    void whatCannotBeCapturedIsAnError(String options, int code, String message) {
        Commands.Run run = run("import " + options + " ~a.png");
        assertEquals(code, run.problems().get(0).code());
        assertTrue(run.problems().get(0).message().contains(message), run.toString());
        assertFalse(Files.exists(folder.resolve("a.png")));
    }

    @Test
    void aScreenThatTheServerLacksIsNamed() {
        Commands.Run run = run("import -window root -display " + screen.name() + ".3 null:");
        assertTrue(run.problems().get(0).message().endsWith("it has no screen 3"), run.toString());
    }

    @Test
    void theWayOfMacAndWindowsGivesTheSamePicture() {
        assumeTrue(Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so")));
        Path file = folder.resolve("desktop.miff");
        new Saver(List.of(Desktop.capture("root", "env", "DISPLAY=" + screen.name()))).save(file);
        assertEquals(
                Magick.open("x:root", Map.of("server", screen.name())).get("signature"),
                Magick.open(file).get("signature"));
        String failure = assertThrows(MagickException.class, () -> Desktop.capture("", "env", "-u", "DISPLAY"))
                .getMessage();
        assertTrue(failure.contains("unable to capture the screen") && failure.contains("DISPLAY"), failure);
    }
}
