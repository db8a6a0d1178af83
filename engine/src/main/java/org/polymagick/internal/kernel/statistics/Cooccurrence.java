package org.polymagick.internal.kernel.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** How often each two of 256 levels lie at some offset from each other in one channel, either way round. */
final class Cooccurrence {
    static final int LEVELS = 256;

    /** Horizontal, vertical, and the diagonals that rise and that fall to the right. */
    private static final int[][] DIRECTIONS = {{1, 0}, {0, 1}, {-1, 1}, {1, 1}};

    private Cooccurrence() {}

    /** For each channel and direction, {@code measure} of the symmetric matrix of shares. */
    static <T> List<List<T>> measure(Pixels pixels, int distance, Function<double[][], T> measure) {
        Shape shape = pixels.shape();
        byte[][][] planes = planes(pixels);
        List<T> all = new ArrayList<>();
        Workers.inOrder(
                shape.channels() * DIRECTIONS.length,
                task -> {
                    int[] direction = DIRECTIONS[task % DIRECTIONS.length];
                    byte[][] plane = planes[task / DIRECTIONS.length];
                    return measure.apply(shares(count(plane, direction[0] * distance, direction[1] * distance)));
                },
                all::add);
        return IntStream.range(0, shape.channels())
                .mapToObj(c -> all.subList(c * DIRECTIONS.length, (c + 1) * DIRECTIONS.length))
                .toList();
    }

    private static byte[][][] planes(Pixels pixels) {
        Shape shape = pixels.shape();
        Job.current().limits().checkMemory(shape.withType(SampleType.BYTE).bytes(), "measuring texture");
        byte[][][] planes = new byte[shape.channels()][shape.height()][shape.width()];
        pixels.measureRows(
                (y, row) -> {
                    for (int c = 0; c < row.length; c++) {
                        Samples.round(row[c], shape.width(), SampleType.BYTE);
                        Samples.pack(row[c], shape.width(), planes[c][y], 0, 1);
                    }
                    return y;
                },
                y -> {});
        return planes;
    }

    private static int[] count(byte[][] plane, int dx, int dy) {
        int[] counts = new int[LEVELS * LEVELS];
        int end = plane[0].length - Math.max(0, dx);
        for (int y = dy; y < plane.length; y++) {
            byte[] from = plane[y - dy];
            byte[] to = plane[y];
            for (int x = Math.max(0, -dx); x < end; x++) {
                counts[(from[x] & 0xFF) * LEVELS + (to[x + dx] & 0xFF)]++;
            }
        }
        return counts;
    }

    private static double[][] shares(int[] counts) {
        double total = Math.max(1, 2.0 * Arrays.stream(counts).sum());
        double[][] shares = new double[LEVELS][LEVELS];
        for (int i = 0; i < LEVELS; i++) {
            for (int j = 0; j < LEVELS; j++) {
                shares[i][j] = ((double) counts[i * LEVELS + j] + counts[j * LEVELS + i]) / total;
            }
        }
        return shares;
    }
}
