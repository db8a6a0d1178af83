package org.polymagick.internal.kernel.resize;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.pixel.RowReader;

class VerticalPassTest {
    private static final int WIDTH = 2100;
    private static final int HEIGHT = 200;

    private static float sample(int x, int y) {
        return (x * 31 + y * y * 17) % 256 / 255f;
    }

    @ParameterizedTest
    @CsvSource({"5, 1, 0, 1", "43, 3, 0, 1", "43, 3, 9, 2", "43, 3, 1, 20", "90, 30, 0, 1", "30, 45, 1, 1"})
    void eachOutputIsItsInputsAddedInOrderWhereverABandStartsAndWhateverItSkips(
            int taps, int step, int start, int skip) {
        int outputs = HEIGHT / step;
        Weights weights = Weights.sliding(new Random(1).doubles(taps).toArray(), -taps / 2, step, HEIGHT, outputs);
        RowReader input = (y, row) -> {
            for (int x = 0; x < WIDTH; x++) {
                row[0][x] = sample(x, y);
            }
        };
        VerticalPass pass = new VerticalPass(input, weights, 1, WIDTH);
        float[][] row = new float[1][WIDTH];

        for (int y = start; y < outputs; y += skip) {
            pass.read(y, row);
            for (int x = 0; x < WIDTH; x++) {
                float sum = 0;
                for (int k = 0; k < weights.run(y).length; k++) {
                    sum += sample(x, weights.first(y) + k) * weights.run(y)[k];
                }
                assertEquals(sum, row[0][x]);
            }
        }
    }
}
