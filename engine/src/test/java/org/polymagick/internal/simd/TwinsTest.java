package org.polymagick.internal.simd;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TwinsTest {
    static List<Twins<?>> families() {
        return Twins.families();
    }

    @Test
    void aSumTakesEachRowFromItsShift() {
        for (Filters loops :
                List.of(Filters.LOOPS.scalar(), Filters.LOOPS.vector().orElseThrow())) {
            float[] ramp = ramp(120);
            float[] sums = new float[100];
            Terms terms = new Terms(5);
            for (int shift = 0; shift < 5; shift++) {
                terms.add(ramp, shift, shift);
            }
            loops.sum(terms, sums, 67, sums.length);
            loops.sum(terms, sums, 3, 67);
            loops.sum(terms, sums, 0, 3);
            for (int x = 0; x < sums.length; x++) {
                assertEquals(10 * x + 30, sums[x]);
            }
        }
    }

    private static float[] ramp(int length) {
        float[] ramp = new float[length];
        for (int x = 0; x < length; x++) {
            ramp[x] = x;
        }
        return ramp;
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
