package org.polymagick.internal.pixel;

import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Rows from a compressed stream, which can only be decoded from its start. The work has two halves. The serial half
 * (entropy decoding) cuts the stream into strips, one thread at a time; the parallel half turns strips into rows in each
 * band. A strip is dropped as soon as every band has passed it, so memory does not grow with the height.
 *
 * @param <S> a strip, which several threads may read at once
 */
public abstract non-sealed class Sequential<S> extends Source {
    private final int stripRows;

    protected Sequential(Shape shape, int stripRows) {
        super(shape);
        this.stripRows = stripRows;
    }

    /** Starts the serial half afresh. The supplier gives each strip in turn, and may be a {@link SharedDecoder}. */
    protected abstract Supplier<S> start();

    /**
     * The parallel half for one band. Its samples must be ones that the shape's type holds. For row {@code y} it may ask
     * for strip {@code y / stripRows} and for the strip on either side.
     */
    protected abstract RowReader open(IntFunction<S> strips);

    /** About how many bytes a strip takes for each of its rows. */
    protected long bytesPerRow() {
        return shape().bytes() / shape().height();
    }

    final int stripRows() {
        return stripRows;
    }

    @Override
    final boolean isCheap() {
        return false;
    }

    @Override
    final Plan plan() {
        return new StripFeed<>(this);
    }
}
