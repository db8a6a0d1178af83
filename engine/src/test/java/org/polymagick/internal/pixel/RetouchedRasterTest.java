package org.polymagick.internal.pixel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RetouchedRasterTest {
    @ParameterizedTest
    @EnumSource(SampleType.class)
    void everyVersionKeepsItsOwnSamples(SampleType type) {
        Shape shape = new Shape(150, 2, 1, true, type);
        Random random = new Random(1);
        List<Raster> versions = new ArrayList<>(List.of(Raster.builder(shape).build()));
        List<float[][]> expected = new ArrayList<>(Collections.singletonList(shape.newRow()));
        for (int i = 0; i < 60; i++) {
            int parent = random.nextInt(versions.size());
            float[][] row = {expected.get(parent)[0].clone(), expected.get(parent)[1].clone()};
            Raster.Retouch retouch = versions.get(parent).retouch();
            for (int again = 0; again < 2; again++) {
                int x = random.nextInt(150);
                int count = 1 + random.nextInt(150 - x);
                float[][] run = shape.newRow();
                for (int c = 0; c < 2; c++) {
                    for (int k = 0; k < count; k++) {
                        run[c][k] = Samples.ofByte(random.nextInt(256));
                    }
                    Samples.round(run[c], count, type);
                    System.arraycopy(run[c], 0, row[c], x, count);
                }
                retouch.write(x, 1, count, run);
            }
            versions.add(retouch.build());
            expected.add(row);
            retouch.build().edit().write(1, shape.newRow());
        }
        for (int i = 0; i < versions.size(); i++) {
            float[][] row = shape.newRow();
            versions.get(i).read(1, row);
            assertArrayEquals(expected.get(i), row);
            assertEquals(row[1][140], versions.get(i).sample(140, 1, 1));
            assertEquals(0, versions.get(i).sample(140, 0, 1));
        }
    }
}
