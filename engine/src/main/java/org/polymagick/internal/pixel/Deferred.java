package org.polymagick.internal.pixel;

import java.util.List;
import java.util.function.Supplier;

/** Pixels whose making has to see all of something first: a whole input, its histogram, or a whole encoded frame. */
final class Deferred extends Source {
    private final List<Pixels> inputs;
    private final Supplier<Pixels> maker;

    Deferred(Shape shape, List<Pixels> inputs, Supplier<Pixels> maker) {
        super(shape);
        this.inputs = inputs;
        this.maker = maker;
    }

    /** The source that takes this one's place. */
    Source resolve() {
        Source made = maker.get().resolved();
        Shape promised = shape();
        if (!made.shape().withType(promised.type()).equals(promised)
                || made.shape().type().compareTo(promised.type()) > 0) {
            throw new IllegalStateException("promised " + promised + " but made " + made.shape());
        }
        return made;
    }

    @Override
    List<Pixels> inputs() {
        return inputs;
    }

    @Override
    boolean isCheap() {
        return false;
    }

    @Override
    Plan plan() {
        return resolve().plan();
    }
}
