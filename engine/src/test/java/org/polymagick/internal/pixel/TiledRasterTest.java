package org.polymagick.internal.pixel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Pictures;

/** Rasters past the memory limit hold what those in the heap do. */
class TiledRasterTest {
    private static final Limits NO_MEMORY = Limits.DEFAULT.with(Limit.MEMORY, 0);

    private static Raster stored(Shape shape, Limits limits) {
        return new Job(limits, 3)
                .run(() ->
                        Pictures.noise(shape, 1).pixels().map(shape, in -> in).raster());
    }

    private static void assertSamePixels(Raster expected, Raster actual) {
        Shape shape = expected.shape();
        float[][] wanted = shape.newRow();
        float[][] got = shape.newRow();
        for (int y = shape.height() - 1; y >= 0; y--) {
            expected.read(y, wanted);
            actual.read(y, got);
            assertTrue(Arrays.deepEquals(wanted, got), "row " + y);
            int x = y * 7 % shape.width();
            assertEquals(wanted[0][x], actual.sample(x, y, 0));
        }
    }

    @ParameterizedTest
    @CsvSource({"1,1,BYTE", "9000,3,SHORT", "3,9000,FLOAT", "700,650,BYTE", "333,500,SHORT", "400,300,FLOAT"})
    void everyShapeComesBackExactly(int width, int height, SampleType type) {
        Shape shape = new Shape(width, height, 3, true, type);
        Raster tiled = stored(shape, NO_MEMORY);
        assertInstanceOf(TiledRaster.class, tiled);
        assertSamePixels(stored(shape, Limits.DEFAULT), tiled);
    }

    @Test
    void changedCopiesLeaveTheirOriginalsAlone() {
        Shape shape = Pictures.rgba(900, 700);
        List<Raster> inHeap = new ArrayList<>(List.of(stored(shape, Limits.DEFAULT)));
        List<Raster> tiled = new ArrayList<>(List.of(stored(shape, NO_MEMORY)));
        for (List<Raster> versions : List.of(inHeap, tiled)) {
            Random random = new Random(5);
            new Job(NO_MEMORY, 1).run(() -> {
                for (int version = 0; version < 3; version++) {
                    versions.add(scribbled(versions.get(version), random));
                }
                return versions;
            });
        }
        IntStream.range(0, inHeap.size()).forEach(i -> assertSamePixels(inHeap.get(i), tiled.get(i)));
    }

    private static Raster scribbled(Raster raster, Random random) {
        float[][] row = raster.shape().newRow();
        Raster.Retouch retouch = raster.retouch();
        for (int i = 0; i < 500; i++) {
            retouch.read(random.nextInt(700), random.nextInt(700), 200, row);
            retouch.write(random.nextInt(700), random.nextInt(700), 200, row);
        }
        Raster.Builder edit = retouch.build().edit();
        edit.read(random.nextInt(700), row);
        edit.write(random.nextInt(700), row);
        return edit.build();
    }
}
