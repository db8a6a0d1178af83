package org.polymagick.internal.pixel;

import java.util.List;

/** Where {@link Pixels} get their rows. */
public abstract sealed class Source permits Raster, Stage, Sequential, Deferred {
    private final Shape shape;

    Source(Shape shape) {
        this.shape = shape;
    }

    public final Shape shape() {
        return shape;
    }

    /** The pixels that this is made from. */
    List<Pixels> inputs() {
        return List.of();
    }

    /** Whether making a row again is about as quick as reading a stored one. */
    abstract boolean isCheap();

    /** Does what must be done before any row can be read. Runs on the calling thread, before the bands start. */
    abstract Plan plan();
}
