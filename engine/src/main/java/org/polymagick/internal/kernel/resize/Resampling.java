package org.polymagick.internal.kernel.resize;

import java.util.List;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.internal.simd.Spans;
import org.polymagick.value.Size;

/** A separable resampling, weighted by alpha, that streams. */
public final class Resampling extends Stage {
    /**
     * How many times larger than the result a decoder's reduced version must stay. Its cruder filter then touches only
     * detail that ours removes anyway.
     */
    private static final double REDUCTION_MARGIN = 1.75;

    /** What a tap costs along a row, where vectors help less, against one down the columns. */
    private static final int HORIZONTAL_COST = 6;

    private final Shape from;
    private final Spans across;
    private final Weights down;
    private final boolean verticalFirst;

    private Resampling(Pixels input, Weights across, Weights down) {
        super(input.shape().withSize(across.outputs(), down.outputs()).computed(), input);
        this.from = input.shape();
        this.across = across.spans();
        this.down = down;
        double rowCost = (double) HORIZONTAL_COST * across.outputs() * across.longest();
        double columnCost = (double) down.outputs() * down.longest();
        this.verticalFirst = columnCost * across.inputs() + rowCost * down.outputs()
                <= rowCost * down.inputs() + columnCost * across.outputs();
    }

    /** The pixels mixed by those weights. */
    public static Pixels of(Pixels input, Weights across, Weights down) {
        return Pixels.of(new Resampling(input, across, down));
    }

    /** The pixels at another size, through a filter. A decoder is asked to do part of a great reduction. */
    public static Pixels filtered(Pixels input, Size size, FilterCurve curve) {
        Job.current().limits().checkSize(size.width(), size.height());
        double width = input.shape().width();
        double height = input.shape().height();
        double shrinkage = Math.min(width / size.width(), height / size.height());
        Reduction source = input.reduced(curve.isSmoothing() ? Math.max(1, shrinkage / REDUCTION_MARGIN) : 1);
        Shape shape = source.pixels().shape();
        return of(
                source.pixels(),
                Weights.filtered(curve, shape.width(), source.left(), width / source.factor(), size.width()),
                Weights.filtered(curve, shape.height(), source.top(), height / source.factor(), size.height()));
    }

    /** The pixels at another size, each the mean of the area that it covers. */
    public static Pixels averaged(Pixels input, Size size) {
        Job.current().limits().checkSize(size.width(), size.height());
        Shape shape = input.shape();
        return of(input, Weights.byArea(shape.width(), size.width()), Weights.byArea(shape.height(), size.height()));
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        int channels = from.channels();
        RowReader input = Premultiplied.reader(readers.get(0), from);
        RowReader mixed = verticalFirst
                ? new HorizontalPass(
                        new VerticalPass(input, down, channels, from.width()), across, channels, from.width())
                : new VerticalPass(
                        new HorizontalPass(input, across, channels, from.width()), down, channels, shape().width());
        return (y, row) -> {
            mixed.read(y, row);
            Premultiplied.undo(row, shape());
        };
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return down.first(y);
    }

    @Override
    protected int warmUpRows() {
        return down.mostShared() - 1;
    }
}
