package org.polymagick.internal.operator.size;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.testing.Pictures;

class LiquidRescaleTest {
    /** Six pixels of detail in each row, between flat stretches, that wander by a pixel from row to row. */
    private static final Image WANDERING = Pictures.of(Pictures.gray(30, 12), (x, y, c) -> {
        int along = x - 6 - y;
        return along >= 0 && along < 6 ? (along + 1) * 40 / 255.0 : 0;
    });

    @ParameterizedTest
    @ValueSource(ints = {20, 25, 40})
    void onlyTheFlatPartsGiveWay(int width) {
        int[] bytes = Pictures.bytes(new LiquidRescale(null, width, null, 1, 0).apply(WANDERING));
        for (int y = 0; y < 12; y++) {
            int[] detail = Arrays.stream(bytes, y * width, (y + 1) * width)
                    .filter(v -> v > 0)
                    .toArray();
            assertArrayEquals(new int[] {40, 80, 120, 160, 200, 240}, detail);
        }
    }

    @Test
    void theHeightIsCarvedAsTheWidthIs() {
        Image narrow = new LiquidRescale(null, 12, null, 1, 0).apply(WANDERING);
        Image low = new LiquidRescale(null, null, 12, 1, 0).apply(Turn.TRANSPOSE.apply(WANDERING));
        assertEquals(0, Pictures.distance(narrow, Turn.TRANSPOSE.apply(low)));
    }

    @Test
    void aRigidSeamIsAStraightOne() {
        Image noise = Pictures.noise(Pictures.rgb(30, 20), 1);
        Image straight = new LiquidRescale(null, 20, null, 0, 0).apply(noise);
        assertEquals(0, Pictures.distance(straight, new LiquidRescale(null, 20, null, 2, 1e4).apply(noise)));
        assertNotEquals(0.0, Pictures.distance(straight, new LiquidRescale(null, 20, null, 2, 0).apply(noise)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void repairedCostsFindTheSeamsThatFreshOnesDo(int deltaX) {
        Image noise = Pictures.noise(Pictures.rgb(40, 30), 2);
        Image oneByOne = noise;
        for (int width = 39; width >= 10; width--) {
            oneByOne = new LiquidRescale(null, width, null, deltaX, 0.5).apply(oneByOne);
        }
        assertEquals(0, Pictures.distance(oneByOne, new LiquidRescale(null, 10, null, deltaX, 0.5).apply(noise)));
    }
}
