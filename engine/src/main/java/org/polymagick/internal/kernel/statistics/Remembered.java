package org.polymagick.internal.kernel.statistics;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.polymagick.internal.pixel.Pixels;

/** A measure that is taken once for the same pixels. Its values must not refer to the pixels, or those would never go. */
final class Remembered<T> {
    private final Map<Pixels, T> known = Collections.synchronizedMap(new WeakHashMap<>());
    private final Function<Pixels, T> measure;

    Remembered(Function<Pixels, T> measure) {
        this.measure = measure;
    }

    /** Measures outside the lock, so that one large image does not hold up every other thread. */
    T of(Pixels pixels) {
        T value = known.get(pixels);
        if (value == null) {
            value = measure.apply(pixels);
            known.put(pixels, value);
        }
        return value;
    }
}
