package org.polymagick.internal.kernel.resize;

import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.simd.Filters;
import org.polymagick.internal.simd.Spans;

/** Mixes the pixels of each row. */
final class HorizontalPass implements RowReader {
    private final RowReader input;
    private final Spans spans;
    private final float[][] source;

    /** A reader for one band, of rows with that many channels and that width. */
    HorizontalPass(RowReader input, Spans spans, int channels, int width) {
        this.input = input;
        this.spans = spans;
        this.source = new float[channels][Math.max(width, spans.reach())];
    }

    @Override
    public void read(int y, float[][] row) {
        input.read(y, source);
        Filters.LOOPS.get().resample(spans, source, row);
    }
}
