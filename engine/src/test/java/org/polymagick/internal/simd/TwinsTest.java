package org.polymagick.internal.simd;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TwinsTest {
    static Stream<Twins<?>> families() {
        return Stream.of(Sums.LOOPS, Filters.LOOPS, Levels.LOOPS, Cosines.LOOPS, Pairs.LOOPS);
    }

    @ParameterizedTest
    @MethodSource("families")
    <T> void bothVersionsOfEachLoopGiveTheSameBitsAtAnyLength(Twins<T> twins) {
        T vector = twins.vector().orElseThrow();
        for (Drill<T> drill : twins.drills()) {
            for (int count : new int[] {0, 1, 3, 4, 7, 8, 15, 16, 17, 31, 33, 63, 64, 65, 127, 200, 1001}) {
                Sheet expected = new Sheet(count, count);
                Sheet actual = new Sheet(count, count);
                drill.run(twins.scalar(), expected);
                drill.run(vector, actual);
                assertArrayEquals(contents(expected), contents(actual), drill.name() + " over " + count);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    <T> void everyLoopHasADrillThatChangesSomething(Twins<T> twins) {
        Class<?> family = twins.scalar().getClass().getInterfaces()[0];
        assertEquals(
                Arrays.stream(family.getMethods()).map(Method::getName).collect(Collectors.toSet()),
                twins.drills().stream()
                        .map(drill -> drill.name().replaceAll(" .*", ""))
                        .collect(Collectors.toSet()));
        for (Drill<T> drill : twins.drills()) {
            Sheet sheet = new Sheet(200, 1);
            drill.run(twins.scalar(), sheet);
            assertFalse(Arrays.deepEquals(contents(new Sheet(200, 1)), contents(sheet)), drill.name());
        }
    }

    private static Object[] contents(Sheet sheet) {
        return new Object[] {sheet.in, sheet.out, sheet.shorts, sheet.ints, sheet.bytes};
    }
}
