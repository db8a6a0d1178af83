package org.polymagick.internal.pixel;

/** Gives the rows of one band to one thread. It may keep scratch rows and state between calls. */
@FunctionalInterface
public interface RowReader {
    /**
     * Fills the start of each channel of {@code row}, which may have more and longer arrays than are needed. From call
     * to call {@code y} may repeat or skip ahead, but never goes back.
     */
    void read(int y, float[][] row);
}
