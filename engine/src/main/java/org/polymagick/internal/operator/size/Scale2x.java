package org.polymagick.internal.operator.size;

import java.util.List;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/** Mazzoleni's doubling: a quarter of a pixel takes the colour of the two neighbours beside it, if they agree. */
final class Scale2x extends Stage {
    private final Shape from;

    Scale2x(Pixels input) {
        super(
                input.shape()
                        .withSize(2 * input.shape().width(), 2 * input.shape().height()),
                input);
        this.from = input.shape();
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        RowWindow window = new RowWindow(readers.get(0), from.channels(), from.width(), 3);
        return (y, row) -> {
            int above = Math.max(0, y / 2 - 1);
            int below = Math.min(from.height() - 1, y / 2 + 1);
            window.slide(above, below);
            boolean upper = y % 2 == 0;
            half(window.row(y / 2), window.row(upper ? above : below), window.row(upper ? below : above), row);
        };
    }

    /** The half of a row of pixels that faces the row {@code near}. */
    private void half(float[][] middle, float[][] near, float[][] far, float[][] row) {
        for (int x = 0; x < from.width(); x++) {
            int left = Math.max(0, x - 1);
            int right = Math.min(from.width() - 1, x + 1);
            boolean corner = !same(near, x, far, x) && !same(middle, left, middle, right);
            float[][] first = corner && same(middle, left, near, x) ? near : middle;
            float[][] second = corner && same(middle, right, near, x) ? near : middle;
            for (int c = 0; c < middle.length; c++) {
                row[c][2 * x] = first[c][x];
                row[c][2 * x + 1] = second[c][x];
            }
        }
    }

    private boolean same(float[][] one, int x, float[][] other, int otherX) {
        if (from.alpha() && one[from.colors()][x] == 0 && other[from.colors()][otherX] == 0) {
            return true;
        }
        for (int c = 0; c < one.length; c++) {
            if (one[c][x] != other[c][otherX]) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return y / 2 - 1;
    }

    @Override
    protected boolean movesOnly() {
        return true;
    }
}
