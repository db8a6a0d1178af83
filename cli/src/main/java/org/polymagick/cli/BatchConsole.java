package org.polymagick.cli;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.polymagick.batch.Listener;
import org.polymagick.batch.Report;
import org.polymagick.batch.Result;

/** Prints a batch's course: what the script printed, warnings as they come, a bar on a terminal, and the failures last. */
final class BatchConsole implements Listener {
    private static final long BAR_NANOS = Duration.ofMillis(100).toNanos();

    private final PrintStream out;
    private final PrintStream err;
    private final boolean terminal;
    private final TerminalProgress bar;
    private int total;
    private int finished;
    private long drawnAt;

    /** {@code terminal} says whether {@code err} is one. */
    BatchConsole(PrintStream out, PrintStream err, boolean terminal) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
        this.bar = new TerminalProgress(err, () -> terminal, Duration.ZERO);
    }

    @Override
    public void started(int files) {
        total = files;
        draw();
    }

    @Override
    public void finished(Result result) {
        finished++;
        boolean speaks =
                result.out().length + result.err().length + result.warnings().size() > 0;
        if (speaks) {
            bar.aside(() -> {
                out.writeBytes(result.out());
                out.flush();
                err.writeBytes(result.err());
                result.warnings().forEach(warning -> print(result.item().name() + ": warning: " + warning));
            });
        }
        if (speaks || System.nanoTime() - drawnAt > BAR_NANOS) {
            draw();
        }
    }

    private void draw() {
        drawnAt = System.nanoTime();
        bar.progress("files", finished, total);
    }

    @Override
    public void waiting(String reason) {
        bar.aside(() -> print("polymagick: " + reason));
    }

    /** A run that succeeds adds nothing to the script's words, except for a person who is watching. */
    void report(Report report, String folder) {
        report.failures().forEach(failure -> tell(failure.name() + ": " + failure.cause()));
        if (report.interruption() != null) {
            tell("polymagick: " + report.interruption());
        }
        if (terminal || !report.isSuccess()) {
            List<String> counts = new ArrayList<>(List.of(report.done() + " done"));
            count(report.upToDate(), "up to date", counts);
            count(report.failures().size(), "failed", counts);
            count(total - finished, "not tried", counts);
            count(report.passedOver(), "passed over as no picture", counts);
            tell("polymagick: " + String.join(", ", counts) + "; the output folder is '" + folder + "'");
        }
    }

    private static void count(int files, String state, List<String> counts) {
        if (files > 0) {
            counts.add(files + " " + state);
        }
    }

    /** Takes the bar away for good, and prints a line. */
    void tell(String line) {
        bar.erase();
        print(line);
    }

    /** A stranger's file name must neither command the terminal nor pass for a line of its own. */
    private void print(String text) {
        err.println(text.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?").replace("\n", "\n    "));
    }
}
