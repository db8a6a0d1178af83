package org.polymagick.internal.kernel.raster;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Size;

/** How much paint may reach each pixel of an image. It is immutable. */
public final class ClipRegion {
    private static final byte[] CLOSED = {};

    /** For each row, the coverage from its first column up to the last that has any. */
    private final byte[][] rows;

    private final int[] starts;

    private ClipRegion(int height) {
        this.rows = new byte[height][];
        this.starts = new int[height];
        Arrays.fill(rows, CLOSED);
    }

    /** What lies in a silhouette on an image of that size, and also in {@code outer} if there is one. */
    public static ClipRegion of(Silhouette silhouette, Size size, @Nullable ClipRegion outer) {
        Job.current().limits().checkMemory((long) size.width() * size.height(), "a clip path");
        ClipRegion region = new ClipRegion(size.height());
        silhouette.scan((x, y, count, coverage) -> {
            if (outer != null) {
                outer.restrict(x, y, count, coverage);
            }
            region.append(x, y, count, coverage);
        });
        return region;
    }

    private void append(int x, int y, int count, float[] coverage) {
        if (rows[y].length == 0) {
            starts[y] = x;
        }
        rows[y] = Arrays.copyOf(rows[y], x + count - starts[y]);
        Samples.pack(coverage, count, rows[y], x - starts[y], 1);
    }

    /** Scales the coverage of {@code count} pixels from ({@code x}, {@code y}) rightwards. */
    public void restrict(int x, int y, int count, float[] coverage) {
        byte[] row = rows[y];
        for (int i = 0, at = x - starts[y]; i < count; i++, at++) {
            coverage[i] *= at >= 0 && at < row.length ? Samples.ofByte(row[at]) : 0;
        }
    }
}
