package org.polymagick.internal.pixel;

import org.polymagick.internal.job.Job;

/** The last few rows of a reader, for a stage of the <em>window</em> shape. Each row is read once. */
public final class RowWindow {
    private final RowReader reader;
    private final float[][][] ring;
    private int next;

    /** A window on rows that are {@code width} long, of which any {@code span} in a run can be held at once. */
    public RowWindow(RowReader reader, int channels, int width, int span) {
        Job.current()
                .limits()
                .checkMemory((long) Float.BYTES * channels * width * span, "a window of " + span + " rows");
        this.reader = reader;
        this.ring = new float[span][channels][width];
    }

    /** Makes the rows from {@code first} to {@code last} available. Neither bound may be lower than the time before. */
    public void slide(int first, int last) {
        for (next = Math.max(next, first); next <= last; next++) {
            reader.read(next, ring[next % ring.length]);
        }
    }

    /** One of the available rows. It must not be changed. */
    public float[][] row(int y) {
        return ring[y % ring.length];
    }
}
