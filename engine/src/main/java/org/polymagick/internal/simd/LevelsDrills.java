package org.polymagick.internal.simd;

import java.util.List;
import java.util.function.Supplier;

/** The drills of {@link Levels}. */
final class LevelsDrills implements Supplier<List<Drill<Levels>>> {
    @Override
    public List<Drill<Levels>> get() {
        return List.of(
                round(255),
                round(65535),
                unpackBytes(1),
                unpackBytes(2),
                unpackBytes(3),
                unpackBytes(4),
                new Drill<>(
                        "unpackBytes 5 apart",
                        (loops, s) -> loops.unpackBytes(s.bytes[0], 0, 5, s.out[0], 0, s.count / 2)),
                new Drill<>("unpackShorts", (loops, s) -> loops.unpackShorts(s.shorts, 2, s.out[0], 1, s.count)),
                new Drill<>("packShorts", (loops, s) -> loops.packShorts(s.in[0], 2, s.shorts, 1, s.count)));
    }

    private static Drill<Levels> round(int top) {
        return new Drill<>("round to " + top, (loops, s) -> loops.round(s.out[0], top, 0, s.count));
    }

    /** The bytes end with their array, where a whole vector cannot be read. */
    private static Drill<Levels> unpackBytes(int stride) {
        return new Drill<>(
                "unpackBytes " + stride + " apart",
                (loops, s) -> loops.unpackBytes(
                        s.bytes[0], s.bytes[0].length - s.count * stride, stride, s.out[0], 1, s.count));
    }
}
