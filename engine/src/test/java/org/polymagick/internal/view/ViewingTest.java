package org.polymagick.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.Magick;
import org.polymagick.testing.Commands;
import org.polymagick.value.Color;
import org.polymagick.value.Status;

/** What the tools and the methods hand to a viewer. */
@Timeout(60)
class ViewingTest {
    private final RecordingViewer viewer = new RecordingViewer();

    @TempDir
    Path folder;

    @BeforeEach
    void makePictures() {
        Commands.output("convert -size 4x2 xc:red ~a.png", folder);
        Commands.output("convert -size 2x6 xc:blue ~b.png", folder);
        Commands.output("convert -size 4x4 -delay 7 xc:red -page +1+1 -size 1x1 xc:blue -loop 3 ~c.gif", folder);
    }

    private Commands.Run run(String line) throws IOException {
        return viewer.serve(folder, () -> Commands.run(line, folder));
    }

    private Status call(Supplier<Status> method) throws IOException {
        return viewer.serve(folder, method);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            display ~a.png ~b.png                           | %wx%h           | 4x2 / 2x6
            display ~*.png                                  | %f              | a.png / b.png
            display vid:~*.png                              | %wx%h           | 4x2 / 2x6
            display ~a.png -rotate 90 ~b.png ~a.png         | %wx%h           | 4x2 / 6x2 / 2x4
            display -rotate 90 ~a.png -rotate 0 ~b.png      | %wx%h           | 2x4 / 2x6
            display ~a.png ~b.png -negate                   | %[pixel:p{0,0}] | srgb(0,255,255) / srgb(255,255,0)
            display -geometry 8x3! ~a.png                   | %wx%h           | 8x3
            display -size 3x3 xc:red ~c.gif ~c.gif[1]       | %w              | 3 / 4 1 / 1
            display -delay 300 ~a.png                       | %T              | 0
            convert ~a.png ~b.png show:                     | %w              | 4 / 2
            convert ~c.gif x:                               | %w              | 4 1
            animate ~c.gif                                  | %w,%T,%[iterations] | 4,7,3 1,7,3
            animate -delay 9 -loop 2 ~c.gif                 | %T,%[iterations] | 9,2 9,2
            animate -delay 5 ~a.png -delay 8 ~b.png         | %T,%Wx%H        | 5,4x6 8,4x6
            animate ~a.png ~c.gif                           | %w,%D           | 4,Background 4,Background 4,Background
            animate -dispose None ~a.png ~b.png             | %D              | None None
            animate ~a.png ~b.png -reverse -delay 4         | %f,%T           | b.png,4 a.png,4
            """)
    void theOptionsApplyFirst(String line, String format, String expected) throws IOException {
        assertEquals(new Commands.Run("", List.of(), 0), run(line));
        assertEquals(expected, viewer.describe(format));
        assertTrue(viewer.closed);
    }

    @Test
    void miffScenesPlayInTheOrderOfTheirNumbers() throws IOException {
        Commands.output("convert ~a.png -scene 10 ~a.miff", folder);
        Commands.output("convert ~b.png -scene 9 ~b.miff", folder);
        run("animate ~a.miff ~b.miff");
        assertEquals("b.miff a.miff", viewer.describe("%f"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-scene", "-scenes"})
    void aRangeOfScenesReadsNumberedFiles(String option) throws IOException {
        Commands.output("convert ~a.png ~b.png ~a.png ~n%02d.png", folder);
        assertEquals(new Commands.Run("", List.of(), 0), run("animate " + option + " 1-2 ~n%02d.png"));
        assertEquals("n01.png n02.png", viewer.describe("%f"));
    }

    @ParameterizedTest
    @CsvSource({"-geometry 8x3+20+20!, 8x3", "-visual TrueColor, 4x2", "-window_group 7, 4x2", "-map best, 4x2"})
    void whatOnlyAnXWindowCouldDoGivesAWarning(String option, String size) throws IOException {
        Commands.Run run = run("display " + option + " ~a.png");
        assertEquals(List.of(310), run.problems().stream().map(Status::code).toList());
        assertTrue(run.problems().get(0).message().contains("has no effect"), run.toString());
        assertEquals(size, viewer.describe("%wx%h"));
    }

    @Test
    void theViewersOwnOptionsSetItsManner() throws IOException {
        run("display -delay 3x2 -loop 4 -title Hi -immutable -backdrop -background red -display :7 vid:~a.png");
        assertEquals(new Manner(false, 1.5, 4, 0, true, true, "Hi", Color.rgb(1, 0, 0), ":7"), viewer.manner);
        run("animate ~c.gif -pause 2");
        assertEquals(new Manner(true, 0, 0, 2, false, false, "", null, null), viewer.manner);
    }

    @Test
    void aBadFileIsReportedAndTheOthersAreShown() throws IOException {
        Files.writeString(folder.resolve("bad.png"), "words");
        Commands.Run run = run("display ~none.png ~a.png ~bad.png ~b.png");
        assertEquals(1, run.exitStatus());
        assertEquals(2, run.problems().size());
        assertEquals("a.png / b.png", viewer.describe("%f"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            display -window root ~a.png           | 420 | display -window root, which sets a window's background, is out of
            animate -window root ~a.png           | 420 | out of PolyMagick's scope
            display -policy uploads ~a.png        | 499 | no viewer may be used
            display -policy uploads -remote ~a.png| 499 | no viewer may be used
            convert -policy uploads ~a.png show:  | 499 | SHOW is not among
            convert -define denied-formats=show ~a.png x: | 499 | no viewer may be used
            display ~none.png                     | 435 | no such file
            display -resize wide ~a.png           | 410 | wide
            display -update soon ~a.png           | 410 | -update
            display -delay -5 ~a.png              | 410 | -delay
            display -loop -1 ~a.png               | 410 | 'loop' must be 0 or more
            display ~a.png +delete                | 410 | leave no image
            display -update 1                     | 410 | names no file
            display -negate -remote ~a.png        | 410 | -negate would be lost
            """)
    void noViewerOpensAfterAnError(String line, int code, String message) throws IOException {
        Commands.Run run = run(line);
        assertEquals(code, run.problems().get(0).code(), run.toString());
        assertTrue(run.problems().get(0).message().contains(message), run.toString());
        assertNull(viewer.manner);
    }

    @Test
    void updateRenewsOnlyTheFileThatChanged() throws IOException {
        AtomicInteger ticks = new AtomicInteger();
        viewer.finished = () -> {
            if (ticks.incrementAndGet() == 3) {
                Magick.open("xc:red", Map.of("size", "9x9")).write(folder.resolve("a.png"));
            }
            return ticks.get() > 10;
        };
        run("display -update 0.001 -crop 5x5+0+0 ~a.png ~b.png");
        assertEquals(viewer.slides.subList(0, 1), viewer.renewed);
        assertEquals("5x5 / 2x5", viewer.describe("%wx%h"));
    }

    @Test
    void theMethodsTakeAttributesForTheOneCall() throws IOException {
        Magick images = Magick.open(folder.resolve("a.png"), folder.resolve("b.png"));
        assertEquals(
                2,
                call(() -> images.Display(Map.of("Title", "Two", "delay", 50, "label", "x")))
                        .count());
        assertEquals(new Manner(false, 0.5, 0, 0, false, false, "Two", null, null), viewer.manner);
        assertEquals("x0 / x0", viewer.describe("%l%T"));

        viewer.slides.clear();
        call(() -> images.Animate(Map.of("delay", 50, "server", ":3")));
        assertEquals(new Manner(true, 0, 0, 0, false, false, "", null, ":3"), viewer.manner);
        assertEquals("50 50", viewer.describe("%T"));
        assertEquals("0", images.get("%l%T"));
    }

    @Test
    void theMethodsNameWhatIsWrong() throws IOException {
        Magick image = Magick.open("xc:");
        assertTrue(viewer.serve(folder, "", image::Display).message().contains("org.polymagick:polymagick-web"));
        assertEquals(499, call(() -> image.Animate(Map.of("policy", "uploads"))).code());
        assertEquals(410, call(() -> image.Display(Map.of("delay", "long"))).code());
        assertEquals(410, call(() -> image.Display(Map.of("dellay", 5))).code());
        assertEquals(410, call(new Magick()::Display).code());
        assertEquals(410, ((Status) image.invoke("RemoteCommand")).code());
        assertNull(viewer.manner);
    }

    @Test
    void lookingIsNotWorkButCanBeInterrupted() throws IOException {
        long start = System.nanoTime();
        viewer.finished = () -> System.nanoTime() - start > 1_500_000_000;
        assertTrue(call(() -> Magick.open("xc:").set("time-limit", 1).Display()).isOk());

        viewer.finished = () -> {
            Thread.currentThread().interrupt();
            return false;
        };
        viewer.closed = false;
        assertEquals(485, call(Magick.open("xc:")::Display).code());
        assertTrue(Thread.interrupted() && viewer.closed);
    }
}
