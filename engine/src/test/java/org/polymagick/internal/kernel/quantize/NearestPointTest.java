package org.polymagick.internal.kernel.quantize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearestPointTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 7, 300})
    void findsWhatASearchOfAllWould(int count) {
        SplittableRandom random = new SplittableRandom(count);
        float[] points = points(random, count);
        float[] queries = points(random, 3000);
        NearestPoint nearest = new NearestPoint(points);
        for (int q = 0; q < 3000; q++) {
            float least = Float.MAX_VALUE;
            for (int p = 0; p < count; p++) {
                least = Math.min(least, Points.squaredDistance(queries, q, points, p));
            }
            assertEquals(least, Points.squaredDistance(queries, q, points, nearest.to(queries, q)), 1e-6);
        }
    }

    private static float[] points(SplittableRandom random, int count) {
        float[] points = new float[count * Points.AXES];
        for (int i = 0; i < count; i++) {
            Points.set(random.nextLong() | (random.nextBoolean() ? Rgba.of(0, 0, 0, Rgba.FULL) : 0), points, i);
        }
        return points;
    }
}
