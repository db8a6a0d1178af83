package org.polymagick.internal.simd;

import java.util.function.BiConsumer;

/**
 * A call of one loop on made-up data. The warm-up, the test that both versions agree and the benchmark all run these.
 * A branch that no drill takes is left out of the compiled code, and costs a slow spell when real work first takes it.
 *
 * @param name the loop's method, and after a space the variant if there are several
 */
public record Drill<T>(String name, BiConsumer<T, Sheet> call) {
    public void run(T loops, Sheet sheet) {
        call.accept(loops, sheet);
    }
}
