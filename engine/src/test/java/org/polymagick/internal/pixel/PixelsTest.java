package org.polymagick.internal.pixel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Pictures;
import org.polymagick.value.MagickException;

class PixelsTest {
    private static final Shape SHAPE = Pictures.gray(300, 700);

    /** Pixels that count the rows which they compute. */
    private static Pixels counting(AtomicInteger rows) {
        return Pixels.generate(SHAPE, () -> (y, row) -> {
            rows.incrementAndGet();
            Arrays.fill(row[0], y / 700f);
        });
    }

    @Test
    void everyStoredValueComesBackAsTheFloatThatStreams() {
        for (int value = 0; value <= 0xFFFF; value++) {
            float[] sample = {value / 65535f};
            Samples.round(sample, 1, SampleType.SHORT);
            assertEquals(Samples.ofShort(value), sample[0]);
            assertEquals(value, Samples.toShort(sample[0]));
        }
        assertEquals(1f, Samples.ofByte(255));
    }

    @Test
    void nothingIsComputedUntilItIsReadAndThenOnlyOnce() {
        AtomicInteger rows = new AtomicInteger();
        Pixels shared = counting(rows);
        Image first = Image.of(shared.map(SHAPE, in -> in));
        Image second = Image.of(shared.map(SHAPE, in -> in));
        assertEquals(0, rows.get());
        assertArrayEquals(Pictures.samples(first), Pictures.samples(second));
        assertEquals(SHAPE.height(), rows.get());
    }

    @Test
    void aChainOfTenThousandStagesDoesNotOverflowTheStack() {
        Shape dot = Pictures.gray(1, 1).computed();
        Pixels pixels = Pictures.of(dot, (x, y, c) -> 0).pixels();
        for (int i = 0; i < 10_000; i++) {
            pixels = pixels.map(dot, in -> (y, row) -> {
                in.read(y, row);
                row[0][0] += 1f / 65535;
            });
        }
        assertEquals(10_000, Samples.toShort(pixels.raster().sample(0, 0, 0)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aSequentialSourceGivesEveryRowOnAnyNumberOfThreads(int threads) {
        int[] rows = new Job(Limits.DEFAULT, threads)
                .run(() -> Pictures.bytes(Pictures.of(SHAPE, (x, y, c) -> (y % 256) / 255.0)));
        assertArrayEquals(
                IntStream.range(0, rows.length)
                        .map(i -> i / SHAPE.width() % 256)
                        .toArray(),
                rows);
    }

    @Test
    void aFailureInABandReachesTheCaller() {
        Pixels failing = Pixels.generate(SHAPE, () -> (y, row) -> {
            if (y == 650) {
                throw Fault.CORRUPT.error("row 650");
            }
        });
        assertEquals(
                "row 650",
                assertThrows(MagickException.class, failing::raster).status().message());
    }

    @Test
    void anEditedRasterLeavesTheOriginalAlone() {
        Raster original =
                Pictures.of(Pictures.gray(2, 2), (x, y, c) -> 0).pixels().raster();
        Raster.Builder edit = original.edit();
        edit.write(1, new float[][] {{1, 1}});
        assertArrayEquals(new int[] {0, 0, 255, 255}, Pictures.bytes(Image.of(Pixels.of(edit.build()))));
        assertEquals(0, original.sample(1, 1, 0));
    }

    @Test
    void anImageTooLargeToStoreStillStreamsAndWithNoDiskRefusesRandomAccess() {
        Job tight = new Job(new Limits(1000, 1_000_000, 100_000).with(Limit.DISK, 0), 2);
        Pixels pixels = counting(new AtomicInteger());
        assertEquals(300 * 700, tight.run(() -> Pictures.samples(Image.of(pixels))).length);
        assertEquals(
                400,
                assertThrows(MagickException.class, () -> tight.run(pixels::raster))
                        .status()
                        .code());
    }
}
