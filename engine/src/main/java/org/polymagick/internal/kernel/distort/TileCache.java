package org.polymagick.internal.kernel.distort;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.sample.Plane;
import org.polymagick.internal.pixel.Shape;

/**
 * The squares of a plane that one thread has used lately, as floats with colour multiplied by alpha. A row of the result
 * crosses the source along a curve, and the next row runs beside it, so each square is unpacked about once.
 */
final class TileCache {
    private static final int SIZE = 32;

    /** A tile also holds the first pixels of its neighbours, so that any 4x4 square lies within one tile. */
    static final int STRIDE = SIZE + RadialFilter.SIDE - 1;

    private static final int MOST_TILES = 2048;

    private final Plane plane;
    private final Shape shape;
    private final int capacity;
    private final Map<Long, Tile> tiles = new LinkedHashMap<>(64, 0.75f, true);
    private final float[][] line;
    private int lastLeft = 1;
    private int lastTop;
    private float[] last = {};
    private int row;

    private static final class Tile {
        private final float[] samples;

        /** The last row of the result that used it. */
        private int row;

        Tile(int channels) {
            samples = new float[STRIDE * STRIDE * channels];
        }
    }

    TileCache(Plane plane, Shape shape) {
        this.plane = plane;
        this.shape = shape;
        this.line = new float[shape.channels()][STRIDE];
        Job job = Job.current();
        long affordable = job.limits().workingMemory() / 8 / job.threads() / (STRIDE * STRIDE * 4L * shape.channels());
        this.capacity = (int) Math.max(16, Math.min(affordable, MOST_TILES));
    }

    /** Starts the next row of the result. The cache grows until it holds what two rows use. */
    void nextRow() {
        row++;
        lastLeft = 1;
    }

    /** How many columns or rows a tile holds from that one on. */
    static int reachFrom(int position) {
        return STRIDE - (position & (SIZE - 1));
    }

    /** How many pixels come before ({@code x}, {@code y}) in its tile. */
    static int indexOf(int x, int y) {
        return (y & (SIZE - 1)) * STRIDE + (x & (SIZE - 1));
    }

    /**
     * The tile with that pixel, valid until the next call. The channels of a pixel lie together, which spares the
     * processor's cache when a row of the result runs down the source.
     */
    float[] tileOf(int x, int y) {
        int left = x & -SIZE;
        int top = y & -SIZE;
        if (left != lastLeft || top != lastTop) {
            turnTo(left, top);
        }
        return last;
    }

    private void turnTo(int left, int top) {
        // The product spreads the keys of a diagonal over the hash table.
        Long key = (((long) top << 32) + left) * 0x9E3779B97F4A7C15L;
        Tile tile = tiles.get(key);
        if (tile == null) {
            tile = spare();
            load(left, top, tile.samples);
            tiles.put(key, tile);
        }
        tile.row = row;
        last = tile.samples;
        lastLeft = left;
        lastTop = top;
    }

    private void load(int left, int top, float[] tile) {
        for (int j = 0; j < STRIDE; j++) {
            plane.read(left, top + j, STRIDE, line);
            Premultiplied.apply(line, shape, STRIDE);
            for (int c = 0; c < line.length; c++) {
                scatter(line[c], tile, j * STRIDE * line.length + c, line.length);
            }
        }
    }

    private Tile spare() {
        Iterator<Tile> oldestFirst = tiles.values().iterator();
        if (oldestFirst.hasNext()) {
            Tile oldest = oldestFirst.next();
            if (oldest.row < row - 1 || tiles.size() >= capacity) {
                oldestFirst.remove();
                return oldest;
            }
        }
        return new Tile(line.length);
    }

    private static void scatter(float[] samples, float[] tile, int from, int step) {
        for (int i = 0; i < STRIDE; i++) {
            tile[from + i * step] = samples[i];
        }
    }
}
