package org.polymagick.internal.pixel;

import org.polymagick.internal.job.Job;

/** Rows with a checkpoint before each, so that a stage which reads thousands of them for one of its own still stops. */
record StoppableRows(RowReader rows, Job job) implements RowReader {
    @Override
    public void read(int y, float[][] row) {
        job.checkpoint();
        rows.read(y, row);
    }

    @Override
    public RowReader columns(Shape shape, int left, int count) {
        return new StoppableRows(rows.columns(shape, left, count), job);
    }
}
