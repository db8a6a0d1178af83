package org.polymagick.internal.pixel;

/** Gives the rows of one band to one thread. It may keep scratch rows and state between calls. */
@FunctionalInterface
public interface RowReader {
    /**
     * Fills the start of each channel of {@code row}, which may have more and longer arrays than are needed. From call
     * to call {@code y} may repeat or skip ahead, but never goes back.
     */
    void read(int y, float[][] row);

    /** A reader of {@code count} columns from {@code left} on, of these rows, which have that shape. */
    default RowReader columns(Shape shape, int left, int count) {
        float[][] wide = shape.newRow();
        return (y, row) -> {
            read(y, wide);
            for (int c = 0; c < wide.length; c++) {
                System.arraycopy(wide[c], left, row[c], 0, count);
            }
        };
    }
}
