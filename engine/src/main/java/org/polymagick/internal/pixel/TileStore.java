package org.polymagick.internal.pixel;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Scratch;
import org.polymagick.value.MagickException;

/**
 * Keeps the tiles that were made or loaded last in the heap, and the others in temporary files. Tiles of all rasters
 * share those files, so that their number stays small; a file goes when its last tile does.
 */
final class TileStore {
    private static final long LEAST_BUDGET = 1 << 20;
    private static final long MOST_BUDGET = 128L << 20;
    private static final long FILE_BYTES = 256L << 20;

    /** Where a tile lies. */
    record Place(Scratch file, long position) {
        byte[] read(int count) {
            byte[] bytes = new byte[count];
            file.read(position, bytes);
            return bytes;
        }
    }

    /** Weak, so that the tiles of an image that is gone are never written. */
    private record Resident(WeakReference<Tile> tile, int bytes) {}

    private static final Deque<Resident> RESIDENTS = new ArrayDeque<>();
    private static long residentBytes;
    private static WeakReference<Scratch> filling = new WeakReference<>(null);

    private TileStore() {}

    /** The bytes of tiles that stay in the heap. Most are used once, so more would mainly be more for the collector to move. */
    static long budget() {
        return Math.max(
                LEAST_BUDGET, Math.min(MOST_BUDGET, Job.current().limits().of(Limit.MEMORY) / 4));
    }

    /** Counts a tile whose samples have come into the heap, and evicts the oldest that then do not fit. */
    static void admit(Tile tile) {
        enlist(tile);
        long budget = budget();
        for (Tile oldest = takeExcess(budget); oldest != null; oldest = takeExcess(budget)) {
            try {
                oldest.evict();
            } catch (MagickException e) {
                enlist(oldest);
                throw e;
            }
        }
    }

    private static synchronized void enlist(Tile tile) {
        RESIDENTS.add(new Resident(new WeakReference<>(tile), tile.bytes()));
        residentBytes += tile.bytes();
    }

    private static synchronized @Nullable Tile takeExcess(long budget) {
        Tile tile = null;
        while (tile == null && residentBytes > budget) {
            Resident oldest = RESIDENTS.remove();
            residentBytes -= oldest.bytes();
            tile = oldest.tile().get();
        }
        return tile;
    }

    /** Writes a tile to the place that it has, or else to a new one. */
    static Place save(byte[] bytes, @Nullable Place place) {
        if (place != null) {
            place.file().write(place.position(), bytes, 0, bytes.length);
            return place;
        }
        Scratch file = fileWithRoom();
        return new Place(file, file.append(bytes, 0, bytes.length));
    }

    private static synchronized Scratch fileWithRoom() {
        Scratch file = filling.get();
        if (file == null || file.length() >= FILE_BYTES) {
            file = Scratch.create();
            filling = new WeakReference<>(file);
        }
        return file;
    }
}
