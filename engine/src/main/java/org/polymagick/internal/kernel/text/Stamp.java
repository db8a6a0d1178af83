package org.polymagick.internal.kernel.text;

import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.font.Glyph;
import org.polymagick.internal.kernel.raster.Silhouette;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** How much a glyph covers of each pixel, when its origin is on a pixel's corner. It is computed once for each size. */
final class Stamp {
    /** In pixels: 8 MB. */
    private static final int MOST_KEPT = 1 << 21;

    private static final Map<Type, Stamp> KEPT = new ConcurrentHashMap<>();
    private static final AtomicInteger KEPT_PIXELS = new AtomicInteger();

    private final Region bounds;
    private final float[] coverage;

    private record Type(Glyph glyph, double across, double down, boolean smooth) {}

    private Stamp(Glyph glyph, TypeSize size, boolean smooth) {
        Rectangle2D ems = glyph.bounds();
        int left = (int) Math.floor(ems.getMinX() * size.across());
        int top = (int) Math.floor(ems.getMinY() * size.down());
        int width = (int) Math.ceil(ems.getMaxX() * size.across()) - left;
        int height = (int) Math.ceil(ems.getMaxY() * size.down()) - top;
        Job.current().limits().checkMemory((long) Float.BYTES * width * height, "a glyph");
        bounds = new Region(width, height, left, top);
        float[] rows = new float[width * height];
        new Silhouette(new Size(width, height), smooth)
                .add(glyph.outline(), size.at(-left, -top))
                .scan((x, y, count, run) -> System.arraycopy(run, 0, rows, y * width + x, count));
        coverage = rows;
    }

    static Stamp of(Glyph glyph, TypeSize size, boolean smooth) {
        Type type = new Type(glyph, size.across(), size.down(), smooth);
        Stamp stamp = KEPT.get(type);
        if (stamp == null) {
            stamp = new Stamp(glyph, size, smooth);
            // An entry counts for more than its pixels, or tiny ones could pile up.
            if (KEPT_PIXELS.addAndGet(stamp.coverage.length + 64) > MOST_KEPT) {
                KEPT.clear();
                KEPT_PIXELS.set(0);
            }
            KEPT.put(type, stamp);
        }
        return stamp;
    }

    /** The pixels that it touches, from the glyph's origin. */
    Region bounds() {
        return bounds;
    }

    /** Adds {@code count} pixels from ({@code x}, {@code y}) of its own rectangle to those of a row from {@code to}. */
    void addTo(float[] row, int to, int x, int y, int count) {
        int from = y * bounds.width() + x;
        for (int i = 0; i < count; i++) {
            float sum = row[to + i] + coverage[from + i];
            row[to + i] = sum > 1 ? 1 : sum;
        }
    }
}
