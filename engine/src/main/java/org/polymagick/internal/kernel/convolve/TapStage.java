package org.polymagick.internal.kernel.convolve;

import java.util.List;
import java.util.function.BiConsumer;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;

/** Runs passes of taps over pixels that were padded for them, with colours weighted by alpha. */
final class TapStage extends Stage {
    private final Shape padded;
    private final List<Taps> passes;
    private final BiConsumer<float[][], Shape> finish;

    /** {@code finish} makes the result from each row of sums, whose colours are still multiplied by alpha. */
    TapStage(Shape shape, Pixels padded, List<Taps> passes, BiConsumer<float[][], Shape> finish) {
        super(shape, padded);
        this.padded = padded.shape();
        this.passes = passes;
        this.finish = finish;
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        RowReader sums = sums(Premultiplied.reader(readers.get(0), padded));
        return (y, row) -> {
            sums.read(y, row);
            finish.accept(row, shape());
        };
    }

    private RowReader sums(RowReader input) {
        RowReader reader = input;
        int width = padded.width();
        for (Taps pass : passes) {
            reader = pass.reader(reader, padded.channels(), width);
            width -= pass.width() - 1;
        }
        return reader;
    }

    @Override
    protected int warmUpRows() {
        return padded.height() - shape().height();
    }
}
