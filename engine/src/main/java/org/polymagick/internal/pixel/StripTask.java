package org.polymagick.internal.pixel;

/** Turns a strip of rows into a result: compressed bytes, a histogram, a partial sum. Strips run in parallel. */
@FunctionalInterface
public interface StripTask<T> {
    /** Handles the rows from {@code top} up to but without {@code bottom}. */
    T run(RowReader rows, int top, int bottom);
}
