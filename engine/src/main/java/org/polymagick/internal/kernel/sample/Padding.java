package org.polymagick.internal.kernel.sample;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/** Streams an image with margins, for a surround in which each row draws on one row of the image, top to bottom. */
final class Padding extends Stage {
    private final Surround surround;
    private final int left;
    private final int top;

    Padding(Surround surround, Shape shape, int left, int top) {
        super(shape, surround.image().pixels());
        this.surround = surround;
        this.left = left;
        this.top = top;
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        RowReader in = readers.get(0);
        float[] fill = surround.fill();
        return (y, row) -> {
            int line = surround.row(0, y - top);
            if (line != Surround.FILL) {
                in.read(line, row);
            }
            for (int c = 0; c < fill.length; c++) {
                if (line == Surround.FILL) {
                    Arrays.fill(row[c], 0, shape().width(), fill[c]);
                } else {
                    widen(row[c], line, fill[c]);
                }
            }
        };
    }

    private void widen(float[] samples, int line, float fill) {
        int width = surround.image().width();
        System.arraycopy(samples, 0, samples, left, width);
        margin(samples, 0, left, line, fill);
        margin(samples, left + width, shape().width(), line, fill);
    }

    private void margin(float[] samples, int from, int to, int line, float fill) {
        for (int x = from; x < to; x++) {
            int column = surround.column(x - left, line);
            samples[x] = column == Surround.FILL ? fill : samples[left + column];
        }
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return y - top;
    }

    @Override
    protected boolean movesOnly() {
        return true;
    }
}
