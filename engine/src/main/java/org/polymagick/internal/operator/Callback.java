package org.polymagick.internal.operator;

import org.jspecify.annotations.Nullable;
import org.polymagick.value.ProgressMonitor;

/** A script's function, as a binding passes it on. */
@FunctionalInterface
public interface Callback extends ProgressMonitor {
    @Nullable
    Object call(Object... values);

    /** Only false cancels, so a function that returns nothing lets the call go on. */
    @Override
    @SuppressWarnings("FunctionalInterfaceMethodChanged") // The signatures differ, so no lambda fits both.
    default boolean progress(String task, long done, long total) {
        return !Boolean.FALSE.equals(call(task, done, total));
    }
}
