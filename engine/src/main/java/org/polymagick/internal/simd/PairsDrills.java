package org.polymagick.internal.simd;

import java.util.List;
import java.util.function.Supplier;

/** The drills of {@link Pairs}. */
final class PairsDrills implements Supplier<List<Drill<Pairs>>> {
    @Override
    public List<Drill<Pairs>> get() {
        return List.of(
                new Drill<>("halve", (loops, s) -> loops.halve(s.in[0], 0.25f, s.out[0], 0, s.count)),
                new Drill<>("interpolate", (loops, s) -> loops.interpolate(s.in[0], s.out[0], 0, s.count)));
    }
}
