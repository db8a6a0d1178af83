package org.polymagick.internal.operator;

import org.jspecify.annotations.Nullable;

/** A script's function, as a binding passes it on. */
@FunctionalInterface
public interface Callback {
    @Nullable
    Object call(Object... values);
}
