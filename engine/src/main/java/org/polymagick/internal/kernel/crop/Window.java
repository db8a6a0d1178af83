package org.polymagick.internal.kernel.crop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Region;

/** Streams a rectangle of other pixels. Nothing below its last row is ever asked for, so decoding stops there. */
public final class Window extends Stage {
    private final Shape whole;
    private final Region region;

    private Window(Pixels pixels, Region region) {
        super(pixels.shape().withSize(region.size()), pixels);
        this.whole = pixels.shape();
        this.region = region;
    }

    /** The rectangle, which must lie inside. A later resize can still ask the decoder for a reduced size. */
    public static Pixels of(Pixels pixels, Region region) {
        if (region.equals(pixels.shape().bounds())) {
            return pixels;
        }
        Window window = new Window(pixels, region);
        return pixels.isReducible()
                ? Pixels.of(window, limit -> reduction(pixels.reduced(limit), region))
                : Pixels.of(window);
    }

    private static @Nullable Reduction reduction(Reduction small, Region region) {
        if (small.factor() == 1) {
            return null;
        }
        double left = small.left() + region.x() / small.factor();
        double top = small.top() + region.y() / small.factor();
        int right = (int) Math.ceil(left + region.width() / small.factor());
        int bottom = (int) Math.ceil(top + region.height() / small.factor());
        Region touched = new Region(right - (int) left, bottom - (int) top, (int) left, (int) top)
                .intersect(small.pixels().shape().bounds());
        return new Reduction(of(small.pixels(), touched), small.factor(), left - touched.x(), top - touched.y());
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        RowReader columns = readers.get(0).columns(whole, region.x(), region.width());
        return (y, row) -> columns.read(y + region.y(), row);
    }

    @Override
    protected int firstInputRow(int input, int y) {
        return y + region.y();
    }

    @Override
    protected boolean movesOnly() {
        return true;
    }
}
