package org.polymagick.value;

/** The monitors that {@code true} and {@code false} stand for. */
enum StandardMonitor implements ProgressMonitor {
    PRINTING,
    SILENT;

    @Override
    public boolean progress(String task, long done, long total) {
        if (this == PRINTING) {
            // As in ImageMagick, each line of a task overwrites the one before.
            String end = done == total ? System.lineSeparator() : "\r";
            System.err.print(task + ": " + done + " of " + total + ", " + 100 * done / total + "% complete" + end);
            System.err.flush();
        }
        return true;
    }

    @Override
    public String toString() {
        return Boolean.toString(this == PRINTING);
    }
}
