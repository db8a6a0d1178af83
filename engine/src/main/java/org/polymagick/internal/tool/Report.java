package org.polymagick.internal.tool;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.job.Job;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** How a tool's run is going: the problems so far, which are handed on as they come, and the exit status. */
public final class Report {
    private final Consumer<Status> listener;
    private final int failureStatus;
    /** A setting that gives a warning gives it for every file. */
    private final Set<Status> told = new HashSet<>();

    private Status worst = Status.of(0, "");
    private int exitStatus;
    private boolean quiet;
    private boolean strict;

    Report(Consumer<Status> listener, int failureStatus) {
        this.listener = listener;
        this.failureStatus = failureStatus;
    }

    /** Takes note of {@code -quiet} and {@code -regard-warnings}, wherever they stand. */
    synchronized void heed(CommandLine line) {
        quiet = line.steps().stream().anyMatch(step -> step.is("-quiet"));
        strict = line.steps().stream().anyMatch(step -> step.is("-regard-warnings"));
    }

    /** Does a part of the work as that job, and reports its warnings and any error. Returns whether there was no error. */
    boolean attempt(Job job, String title, Runnable work) {
        Status error = null;
        try {
            job.run(() -> Failures.guard(title, () -> {
                work.run();
                return title;
            }));
        } catch (MagickException e) {
            error = e.status();
        }
        job.warnings().forEach(this::add);
        if (error != null) {
            add(error);
        }
        return error == null;
    }

    private synchronized void add(Status problem) {
        if (problem.isError() || strict) {
            exitStatus = failureStatus;
        } else if (quiet) {
            return;
        }
        worst = worst.isOk() || (problem.isError() && !worst.isError()) ? problem : worst;
        if (told.add(problem)) {
            listener.accept(problem);
        }
    }

    /** Sets the exit status of a run that had no error, as {@code compare} does for images that differ. */
    synchronized void conclude(int status) {
        exitStatus = exitStatus == 0 ? status : exitStatus;
    }

    /** The first error, or else the first warning, or else success. */
    public synchronized Status status() {
        return worst;
    }

    public synchronized int exitStatus() {
        return exitStatus;
    }
}
