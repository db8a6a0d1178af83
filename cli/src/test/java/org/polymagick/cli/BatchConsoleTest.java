package org.polymagick.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.polymagick.batch.Item;
import org.polymagick.batch.Report;
import org.polymagick.batch.Result;
import org.polymagick.batch.Stamp;

class BatchConsoleTest {
    private static String screenOf(boolean terminal, Report report) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        PrintStream stream = new PrintStream(screen, true, UTF_8);
        BatchConsole console = new BatchConsole(stream, stream, terminal);
        Item item = new Item("a.jpg", new Stamp("/a.jpg", 1, 1), "a.jpg");
        console.started(2);
        console.finished(new Result(item, null, List.of(), List.of("cut off"), "said\n".getBytes(UTF_8), new byte[0]));
        console.report(report, "out");
        return screen.toString(UTF_8);
    }

    @Test
    void aTerminalGetsABarThatMakesWayForEachLine() {
        String screen = screenOf(true, new Report(1, 5, 0, List.of(), null));
        assertTrue(screen.contains(" 1/2 "), screen);
        assertTrue(screen.contains(" \rsaid\na.jpg: warning: cut off\n"), screen);
        assertTrue(screen.contains(" \rpolymagick: 1 done, 5 up to date"), screen);
    }

    @Test
    void elsewhereSuccessAddsOnlyWarnings() {
        assertEquals("said\na.jpg: warning: cut off\n", screenOf(false, new Report(1, 5, 0, List.of(), null)));
    }

    @Test
    void aFilesNameStaysText() {
        Report report = new Report(1, 0, 0, List.of(new Report.Failure("\33[2J\nb.jpg", "bad")), "Spark gave up");
        assertEquals("""
                said
                a.jpg: warning: cut off
                ?[2J
                    b.jpg: bad
                polymagick: Spark gave up
                polymagick: 1 done, 1 failed, 1 not tried; the output folder is 'out'
                """, screenOf(false, report));
    }
}
