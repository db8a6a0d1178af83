package org.polymagick.internal.simd;

import java.util.List;
import java.util.function.Supplier;

/** The drills of {@link Sums}. */
final class SumsDrills implements Supplier<List<Drill<Sums>>> {
    @Override
    public List<Drill<Sums>> get() {
        return List.of(
                new Drill<>("line", (loops, s) -> loops.line(s.in[0], 0.3f, 0.1f, s.out[0], 0, s.count)),
                new Drill<>("mix2", (loops, s) -> loops.mix2(s.in[0], 0.3f, s.in[1], 0.9f, 0.1f, s.out[0], 0, s.count)),
                new Drill<>("mix3", (loops, s) -> loops.mix3(s.in, s.weights, s.out[0], 0, s.count)),
                new Drill<>("mix4", (loops, s) -> loops.mix4(s.in, s.weights, s.out[0], 0, s.count)),
                new Drill<>("butterfly", (loops, s) -> loops.butterfly(s.out[1], s.out[2], 0, s.count)),
                new Drill<>("confine", (loops, s) -> loops.confine(s.out[0], 0.1f, 0.8f, 0, s.count)));
    }
}
