package org.polymagick.internal.pixel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Pictures;

class ColumnReaderTest {
    /** Room for a few columns at a time, whose blocks then straddle the tiles and runs. */
    private static final Limits CRAMPED = Limits.DEFAULT.with(Limit.WORKING_MEMORY, 50_000);

    @ParameterizedTest
    @EnumSource(SampleType.class)
    void everyKindOfRasterGivesItsColumnsInAnyOrder(SampleType type) {
        Shape shape = new Shape(150, 135, 3, true, type);
        Raster inHeap = Pictures.noise(shape, 1).pixels().raster();
        Raster tiled = new Job(Limits.DEFAULT.with(Limit.MEMORY, 0), 2)
                .run(() -> Pictures.noise(shape, 2).pixels().raster());
        Raster.Retouch retouch = inHeap.retouch();
        retouch.write(70, 100, 20, shape.newRow());

        for (Raster raster : List.of(inHeap, tiled, retouch.build())) {
            check(raster, raster.columnReader());
            check(raster, new Job(CRAMPED, 1).run(raster::columnReader));
        }
    }

    private static void check(Raster raster, RowReader columns) {
        Shape shape = raster.shape();
        float[][] column = new float[shape.channels()][shape.height()];
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, shape.width()).boxed().toList());
        Collections.shuffle(order, new Random(1));
        for (int x : order) {
            columns.read(x, column);
            for (int c = 0; c < shape.channels(); c++) {
                for (int y = 0; y < shape.height(); y++) {
                    assertEquals(raster.sample(x, y, c), column[c][y]);
                }
            }
        }
    }
}
