package org.polymagick.internal.pixel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block of a {@link TiledRaster}. Its samples are in the heap while the {@link TileStore} has room, and else on disk. */
final class Tile {
    /** The pixels in every tile, whatever its sides. */
    static final int PIXELS = 1 << 12;

    private final Runs runs;

    /** Stands for the raster that may still write to it. */
    private final Object writer;

    private volatile @Nullable Object samples;
    private TileStore.@Nullable Place place;
    private boolean changed = true;

    /** A tile that owns those samples. It must then be {@link TileStore#admit admitted}. */
    Tile(Runs runs, Object samples, Object writer) {
        this.runs = runs;
        this.samples = samples;
        this.writer = writer;
    }

    int bytes() {
        return PIXELS * runs.channels() * runs.type().bytes();
    }

    boolean belongsTo(Object raster) {
        return writer == raster;
    }

    /** The samples, which stay readable after the tile has let go of them. */
    Object samples() {
        Object held = samples;
        return held != null ? held : load();
    }

    private Object load() {
        Object loaded;
        synchronized (this) {
            Object held = samples;
            if (held != null) {
                return held;
            }
            loaded = runs.fromBytes(Objects.requireNonNull(place).read(bytes()));
            samples = loaded;
        }
        // Admitting evicts other tiles, which takes their locks.
        TileStore.admit(this);
        return loaded;
    }

    /** Replaces {@code count} pixels from {@code index} on with those of {@code row} from {@code at} on. */
    void write(float[][] row, int at, int index, int count) {
        while (true) {
            Object held = samples();
            synchronized (this) {
                if (held == samples) {
                    runs.store(row, at, held, PIXELS, index, count);
                    changed = true;
                    return;
                }
            }
        }
    }

    /** Lets go of the samples, once the disk has them. If that fails the tile is as it was. */
    synchronized void evict() {
        Object held = samples;
        if (held != null && changed) {
            place = TileStore.save(Runs.toBytes(held), place);
            changed = false;
        }
        samples = null;
    }
}
