package org.polymagick.cli;

import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.ProgressMonitor;

/** Shows a bar on a terminal once a tool's work has lasted. A quick run neither looks for a terminal nor loads the library. */
final class TerminalProgress implements ProgressMonitor {
    private static final int COLUMNS = 79;

    private final PrintStream out;
    private final BooleanSupplier terminalTest;
    private final long shownFrom;
    private boolean tested;
    private boolean terminal;
    private @Nullable Bar bar;

    TerminalProgress(PrintStream out, BooleanSupplier terminalTest, Duration delay) {
        this.out = out;
        this.terminalTest = terminalTest;
        this.shownFrom = System.nanoTime() + delay.toNanos();
    }

    /** Java 17 can tell only whether standard input and output are both terminals, so the shell is asked. */
    static boolean standardErrorIsTerminal() {
        try {
            ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t 2");
            return test.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    @Override
    public synchronized boolean progress(String task, long done, long total) {
        if (!tested && System.nanoTime() - shownFrom >= 0) {
            tested = true;
            terminal = terminalTest.getAsBoolean();
        }
        if (done == total || (bar != null && !bar.task.equals(task))) {
            erase();
        }
        if (terminal && done < total) {
            bar = bar != null ? bar : new Bar(out, task, done, total);
            bar.show(done);
        }
        return true;
    }

    /** Lets whole lines be printed in the bar's place. It comes back below them, with its estimate kept. */
    synchronized void aside(Runnable printing) {
        if (bar == null) {
            printing.run();
        } else {
            bar.aside(printing);
        }
    }

    /** Leaves the line free for a message or the prompt. */
    synchronized void erase() {
        if (bar != null) {
            bar.erase();
            bar = null;
        }
    }

    /** One task's bar. The library also redraws it from a thread of its own. */
    private static final class Bar {
        private static final int LONGEST_NAME = 24;

        private final PrintStream out;
        private final String task;
        private final ProgressBar drawn;
        private boolean erased;

        Bar(PrintStream out, String task, long done, long total) {
            this.out = out;
            this.task = task;
            // A task may be named after a stranger's file.
            String name = task.replaceAll("\\p{Cc}", "?");
            this.drawn = new ProgressBarBuilder()
                    .setTaskName(name.substring(Math.max(0, name.length() - LONGEST_NAME)))
                    .setInitialMax(total)
                    .startsFrom(done, Duration.ZERO)
                    .setStyle(ProgressBarStyle.ASCII)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::print, COLUMNS))
                    .build();
        }

        void show(long done) {
            drawn.stepTo(done);
            drawn.refresh();
        }

        private synchronized void print(String line) {
            if (!erased) {
                out.print("\r" + line);
                out.flush();
            }
        }

        synchronized void aside(Runnable printing) {
            print(" ".repeat(COLUMNS) + "\r");
            printing.run();
        }

        void erase() {
            synchronized (this) {
                print(" ".repeat(COLUMNS) + "\r");
                erased = true;
            }
            drawn.close();
        }
    }
}
