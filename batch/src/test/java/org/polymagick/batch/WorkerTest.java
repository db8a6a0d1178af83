package org.polymagick.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WorkerTest extends BatchFixture {
    @Test
    void filesAreDoneAtTheSameTime() throws Exception {
        make("in/a.jpg", "in/b.jpg", "in/c.jpg");
        CyclicBarrier together = new CyclicBarrier(3);
        assertEquals(
                3,
                run((input, output) -> together.await(1, TimeUnit.MINUTES), "in")
                        .done());
    }

    @Test
    void aFileThatFailsLeavesNoneOfItsOutputsAndIsTriedAgain() throws Exception {
        make("in/a.jpg", "in/b.jpg", "in/c.jpg", "out/b.jpg");
        Action twoSizes = (input, output) -> {
            Files.copy(input, output);
            if (input.endsWith("b.jpg")) {
                throw new OutOfMemoryError("no room for " + output);
            }
            Files.copy(input, output.resolveSibling("small-" + output.getFileName()));
        };

        assertEquals(List.of("in/b.jpg: no room for out/b.jpg"), failures(run(twoSizes, "in")));
        assertEquals(List.of("a.jpg", "b.jpg", "c.jpg", "small-a.jpg", "small-c.jpg"), filesIn("out"));
        assertEquals("out/b.jpg", read("out/b.jpg"));

        Files.delete(folder.resolve("out/small-c.jpg"));
        run(twoSizes, "in");
        assertEquals(List.of("b.jpg", "c.jpg"), tried());
    }

    @Test
    void writingNothingIsSuccess() throws Exception {
        make("in/x/a.jpg", "in/100%d.jpg");
        assertEquals(2, run((input, output) -> {}, "in").done());
        assertEquals(
                List.of(".polymagick"), List.of(folder.resolve("out").toFile().list()));
        assertEquals(2, run((input, output) -> {}, "in").upToDate());
    }

    @Test
    void twoFilesThatWriteOneExtraOutputFailInEveryRun() throws Exception {
        make("in/a.jpg", "in/b.jpg");
        Action clashing = (input, output) -> Files.copy(input, output.resolveSibling("small.jpg"));
        for (int i = 0; i < 2; i++) {
            List<String> failures = failures(run(clashing, "in"));
            assertEquals(1, failures.size());
            assertTrue(failures.get(0).contains("it wrote 'out/small.jpg', and so did 'in/"), failures.get(0));
        }
    }

    @Test
    void anExtraOutputNeverReplacesAnInput() throws Exception {
        make("in/a.jpg", "in/b.jpg");
        output = "in";
        format = "png";

        Report report = run((input, output) -> Files.copy(input, output.resolveSibling("b.jpg")), "in");

        assertEquals(
                "in/a.jpg: it would overwrite the input 'in/b.jpg'",
                failures(report).get(0));
        assertEquals("in/b.jpg", read("in/b.jpg"));
    }

    @Test
    void anOldOutputKeepsItsPermissionsAndItsLink() throws Exception {
        make("a.jpg", "site/a.jpg", "out/other");
        Path real = Files.setPosixFilePermissions(
                folder.resolve("site/a.jpg"), PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(folder.resolve("out/a.jpg"), real);

        run(COPY, "a.jpg");

        assertEquals("a.jpg", read("site/a.jpg"));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(real)));
    }

    @Test
    void aFolderInAnOutputsPlaceFailsThatFileAlone() throws Exception {
        make("in/a.jpg", "in/b.jpg", "out/a.jpg/kept");
        assertEquals(List.of("in/a.jpg: cannot write 'out/a.jpg': is a directory"), failures(run(COPY, "in")));
        assertEquals(List.of("a.jpg/kept", "b.jpg"), filesIn("out"));
    }
}
