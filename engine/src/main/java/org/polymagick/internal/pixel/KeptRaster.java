package org.polymagick.internal.pixel;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A raster that is held only to save work. Together such rasters stay within a budget, beyond which the one that was
 * used longest ago is dropped; soft references alone would fill the heap and make every collection a full one.
 */
final class KeptRaster {
    /** The size of each, from the least recently used. The keys are weak, so that a raster dies with its image. */
    private static final Map<WeakReference<KeptRaster>, Long> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    private static long totalBytes;

    private final SoftReference<Raster> raster;
    private final WeakReference<KeptRaster> ticket = new WeakReference<>(this);

    KeptRaster(Raster raster, long budget) {
        this.raster = new SoftReference<>(raster);
        admit(ticket, raster instanceof TiledRaster ? 0 : raster.shape().bytes(), budget);
    }

    private static synchronized void admit(WeakReference<KeptRaster> ticket, long bytes, long budget) {
        Iterator<Map.Entry<WeakReference<KeptRaster>, Long>> oldest =
                RECENT.entrySet().iterator();
        while (oldest.hasNext()) {
            Map.Entry<WeakReference<KeptRaster>, Long> entry = oldest.next();
            KeptRaster kept = entry.getKey().get();
            if (kept != null && totalBytes + bytes <= budget) {
                break;
            } else if (kept != null) {
                kept.raster.clear();
            }
            totalBytes -= entry.getValue();
            oldest.remove();
        }
        RECENT.put(ticket, bytes);
        totalBytes += bytes;
    }

    private static synchronized void touch(WeakReference<KeptRaster> ticket) {
        RECENT.computeIfPresent(ticket, (same, bytes) -> bytes);
    }

    /** The raster, unless it has been dropped. */
    @Nullable
    Raster get() {
        touch(ticket);
        return raster.get();
    }
}
