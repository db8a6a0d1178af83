package org.polymagick.internal.kernel.resize;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.RowWindow;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Size;

/** A resize that picks the pixel under each new pixel's centre, and so makes no new colour. */
public final class Nearest extends Stage {
    private final Shape from;
    private final int[] columns;

    private Nearest(Pixels input, Size size) {
        super(input.shape().withSize(size), input);
        this.from = input.shape();
        this.columns = new int[size.width()];
        Arrays.setAll(columns, x -> source(x, from.width(), size.width()));
    }

    /** The pixels at that size. */
    public static Pixels of(Pixels input, Size size) {
        return size.equals(input.shape().size()) ? input : Pixels.of(new Nearest(input, size));
    }

    /** The first output that picks that input or a later one; {@code outputs} if none does. */
    public static int firstOutput(int input, int inputs, int outputs) {
        return (int) ((2L * input * outputs + inputs) / (2L * inputs));
    }

    /** A centre on the border between two inputs takes the earlier. */
    private static int source(int output, int inputs, int outputs) {
        return (int) (((2L * output + 1) * inputs - 1) / (2L * outputs));
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        RowWindow window = new RowWindow(readers.get(0), from.channels(), from.width(), 1);
        return (y, row) -> {
            int line = firstInputRow(0, y);
            window.slide(line, line);
            for (int c = 0; c < from.channels(); c++) {
                pick(window.row(line)[c], row[c]);
            }
        };
    }

    private void pick(float[] in, float[] out) {
        for (int x = 0; x < columns.length; x++) {
            out[x] = in[columns[x]];
        }
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return source(y, from.height(), shape().height());
    }

    @Override
    protected boolean movesOnly() {
        return true;
    }
}
