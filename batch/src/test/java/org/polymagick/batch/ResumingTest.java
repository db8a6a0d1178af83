package org.polymagick.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.polymagick.Magick;
import org.polymagick.batch.storage.Storage;

class ResumingTest extends BatchFixture {
    private static final List<String> ALL = List.of("a.jpg", "b.jpg", "c.jpg");

    /** Does two files, and gives up before the second's result arrives. */
    private static final Platform DYING = new Platform() {
        @Override
        public Storage storage() {
            return Storage.LOCAL;
        }

        @Override
        public void run(Worker worker, List<Item> items, Consumer<Result> results) throws Refusal {
            results.accept(worker.work(items.get(0), storage(), COPY));
            worker.work(items.get(1), storage(), COPY);
            throw new Refusal("the cluster is gone");
        }
    };

    @BeforeEach
    void makeInputs() throws IOException {
        make("in/a.jpg", "in/b.jpg", "in/c.jpg");
    }

    @Test
    void aSecondRunDoesNothingUnlessForced() throws Exception {
        run(COPY, "in");
        assertEquals(new Report(0, 3, 0, List.of(), null), run(COPY, "in/"));
        force = true;
        assertEquals(new Report(3, 0, 0, List.of(), null), run(COPY, "in"));
    }

    @Test
    void aChangedInputAndAChangedOrMissingOutputAreDoneAgain() throws Exception {
        make("in/d.jpg");
        run(COPY, "in");
        Files.setLastModifiedTime(write("in/a.jpg", "IN/A.JPG"), FileTime.fromMillis(1000));
        Files.delete(folder.resolve("out/b.jpg"));
        write("out/c.jpg", "");

        run(COPY, "in");

        assertEquals(ALL, tried());
        assertEquals("IN/A.JPG", read("out/a.jpg"));
        assertEquals("in/c.jpg", read("out/c.jpg"));
    }

    @Test
    void aChangedRecipeDoesAllAgain() throws Exception {
        run(COPY, "in");
        recipe = "second";
        run(COPY, "in");
        assertEquals(ALL, tried());
    }

    @Test
    void anOutputThatAnotherInputTookOverIsDoneAgain() throws Exception {
        make("x/a.jpg");
        run(COPY, "in");
        run(COPY, "x");
        run(COPY, "in");
        assertEquals(List.of("a.jpg"), tried());
        assertEquals("in/a.jpg", read("out/a.jpg"));
    }

    @Test
    void aRunThatBrokeOffIsFinishedByTheNext() throws Exception {
        assertEquals(new Report(1, 0, 0, List.of(), "the cluster is gone"), run(DYING, "in"));
        run(COPY, "in");
        assertEquals(List.of("b.jpg", "c.jpg"), tried());
        assertEquals(ALL, filesIn("out"));
    }

    @Test
    void outputsAmongTheInputsAreNotTakenForInputs() throws Exception {
        output = "in";
        name = "%t-small.%e";
        run(DYING, "in");
        run(COPY, "in");
        assertEquals(List.of("b-small.jpg", "c-small.jpg"), tried());
        assertEquals(new Report(0, 3, 0, List.of(), null), run(COPY, "in/*.jpg"));

        write("in/a-small.jpg", "retouched by hand");
        assertThrows(Refusal.class, () -> run(COPY, "in"));
        assertEquals("retouched by hand", read("in/a-small.jpg"));
    }

    @Test
    void filesThatAnActionNamesItselfAreRememberedToo() throws Exception {
        Action beside = (input, output) -> Magick.open("xc:red").write(input + ".png");
        run(beside, "in");
        Files.delete(folder.resolve("in/b.jpg.png"));
        run(beside, "in");
        assertEquals(List.of("b.jpg"), tried());
    }

    @Test
    void anInputThatTheActionReplacedIsNotDoneTwice() throws Exception {
        Action inPlace = (input, output) -> Magick.open("xc:red").write(input);
        run(inPlace, "in");
        assertEquals(3, run(inPlace, "in").upToDate());
    }

    @Test
    void whatAKillLeftIsClearedAway() throws Exception {
        make("out/.polymagick/unfinished/1/out/a.jpg", "elsewhere/.polymagick-1f.tmp", "elsewhere/kept.jpg");
        write(
                "out/.polymagick/unfinished/1/strays",
                path("elsewhere/.polymagick-1f.tmp") + "\n" + path("elsewhere/kept.jpg") + "\n");

        run(COPY, "in");

        assertEquals(ALL, filesIn("out"));
        assertEquals(List.of("kept.jpg"), filesIn("elsewhere"));
    }

    @Test
    void aJournalThatIsCutShortLosesOnlyItsLastEntry() throws Exception {
        run(COPY, "in");
        Path part = folder.resolve("out/.polymagick/journal-1");
        byte[] whole = Files.readAllBytes(part);
        Files.write(part, Arrays.copyOf(whole, whole.length - 2));

        assertEquals(new Report(1, 2, 0, List.of(), null), run(COPY, "in"));
        assertEquals(3, run(COPY, "in").upToDate());
        assertFalse(Files.exists(part));
    }

    @Test
    void aJournalOfAnotherVersionIsRefusedAndKept() throws Exception {
        write("out/.polymagick/journal-1", "polymagick-journal\t2\n");
        String message = assertThrows(Refusal.class, () -> run(COPY, "in")).getMessage();
        assertTrue(message.contains("has format 2"), message);
        assertEquals("polymagick-journal\t2\n", read("out/.polymagick/journal-1"));
    }

    @Test
    void aSecondBatchInOneFolderIsRefusedAndHarmsNothing() throws Exception {
        Report outer = run(
                (input, output) -> {
                    Refusal refusal = assertThrows(Refusal.class, () -> run(COPY, "in"));
                    Files.writeString(output, plain(refusal.getMessage()));
                },
                "in/a.jpg");
        assertTrue(outer.isSuccess());
        assertEquals("another batch is writing to 'out'", read("out/a.jpg"));
    }
}
