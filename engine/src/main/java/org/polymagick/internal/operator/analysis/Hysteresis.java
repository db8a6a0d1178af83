package org.polymagick.internal.operator.analysis;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;

/** Keeps the strong ridges of a gradient, and the weaker ones that touch them. */
final class Hysteresis {
    /** Stands in for the strength of a pixel that is known to be an edge. */
    private static final float EDGE = -1;

    private final float[][] ridges;
    private final int width;
    private int[] pending = new int[64];

    private Hysteresis(float[][] ridges) {
        this.ridges = ridges;
        this.width = ridges[0].length;
    }

    /** White edges on black. The thresholds are shares of the strongest ridge. */
    static Pixels trace(Pixels strengths, double lower, double upper) {
        Shape shape = strengths.shape();
        Job.current().limits().checkMemory(shape.bytes(), "tracing edges");
        float[][] ridges = new float[shape.height()][];
        float[] strongest = {0};
        strengths.forEachRow((y, row) -> {
            ridges[y] = row[0];
            strongest[0] = Math.max(strongest[0], greatest(row[0]));
        });
        new Hysteresis(ridges).markAll(threshold(lower, strongest[0]), threshold(upper, strongest[0]));
        Raster.Builder builder = Raster.builder(shape.withType(SampleType.BYTE));
        Workers.forEach(ridges.length, y -> {
            float[] row = ridges[y];
            for (int x = 0; x < row.length; x++) {
                row[x] = row[x] == EDGE ? 1 : 0;
            }
            builder.write(y, new float[][] {row});
        });
        return Pixels.of(builder.build());
    }

    private static float greatest(float[] values) {
        float greatest = 0;
        for (float value : values) {
            greatest = value > greatest ? value : greatest;
        }
        return greatest;
    }

    /** Always above 0, so that a flat area is never an edge. */
    private static float threshold(double share, float strongest) {
        return Math.max(Float.MIN_NORMAL, (float) (share * strongest));
    }

    private void markAll(float lower, float upper) {
        for (int y = 0; y < ridges.length; y++) {
            float[] row = ridges[y];
            for (int x = 0; x < width; x++) {
                if (row[x] >= upper) {
                    row[x] = EDGE;
                    follow(y * width + x, lower);
                }
            }
        }
    }

    private void follow(int start, float lower) {
        int count = 0;
        pending[count++] = start;
        while (count > 0) {
            int at = pending[--count];
            if (count + 8 > pending.length) {
                pending = Arrays.copyOf(pending, 2 * pending.length);
            }
            for (int y = Math.max(0, at / width - 1); y <= Math.min(ridges.length - 1, at / width + 1); y++) {
                for (int x = Math.max(0, at % width - 1); x <= Math.min(width - 1, at % width + 1); x++) {
                    if (ridges[y][x] >= lower) {
                        ridges[y][x] = EDGE;
                        pending[count++] = y * width + x;
                    }
                }
            }
        }
    }
}
