package org.polymagick.value;

import java.util.Locale;

/** Hears how a call is going, on the calling thread, and can cancel it. */
@FunctionalInterface
public interface ProgressMonitor {
    /**
     * Takes a report. {@code done} never falls within a task, and equals {@code total} when the task is finished. A task
     * that goes over an image's rows has a task for each pass inside it. An exception ends the call and reaches its caller.
     *
     * @return false to cancel the call, which then gives error 485 and leaves the object as it was
     */
    boolean progress(String task, long done, long total);

    /** For {@code true}, the monitor that prints on standard error; for {@code false}, one that does nothing. */
    static ProgressMonitor parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1", "on", "yes" -> StandardMonitor.PRINTING;
            case "false", "0", "off", "no", "none" -> StandardMonitor.SILENT;
            default -> throw new IllegalArgumentException("'" + text + "' is not a function, true or false");
        };
    }
}
