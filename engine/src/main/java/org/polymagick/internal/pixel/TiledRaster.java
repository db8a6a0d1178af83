package org.polymagick.internal.pixel;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;

/**
 * A raster past the memory limit, as {@link Tile}s that come and go. Tiles are square, so that columns cost what rows do,
 * unless the image is so wide or low that flatter ones serve better. A changed copy shares every tile that it leaves alone.
 */
final class TiledRaster extends Raster implements Raster.Retouch {
    private static final int PIXELS_SHIFT = Integer.numberOfTrailingZeros(Tile.PIXELS);

    private final Runs runs;
    private final int rowsShift;
    private final int columnsShift;
    private final int across;

    /** Row after row; null for a tile that is all 0. */
    private final @Nullable Tile[] tiles;

    private final Object zeros;

    /** Marks the tiles that this raster made, without letting them keep it alive. */
    private final Object identity = new Object();

    private TiledRaster(Shape shape, int rowsShift, @Nullable TiledRaster original) {
        super(shape);
        this.runs = Runs.of(shape);
        this.rowsShift = rowsShift;
        this.columnsShift = PIXELS_SHIFT - rowsShift;
        this.across = ((shape.width() - 1) >> columnsShift) + 1;
        this.tiles = original != null
                ? original.tiles.clone()
                : new Tile[across * (((shape.height() - 1) >> rowsShift) + 1)];
        this.zeros = original != null ? original.zeros : runs.create(Tile.PIXELS);
    }

    static TiledRaster blank(Shape shape) {
        Job job = Job.current();
        job.limits()
                .check(
                        Limit.DISK,
                        (double) shape.bytes(),
                        "storing an image of " + shape.size() + " outside the memory-limit");
        job.noteSpill();
        // Each thread writes one row of tiles and may read another; those must stay in the heap, with room to spare.
        long rows = TileStore.budget() / (4L * job.threads()) / (shape.bytes() / shape.height());
        int shift = PIXELS_SHIFT / 2;
        while (shift < PIXELS_SHIFT && Tile.PIXELS >> (shift + 1) >= shape.width()) {
            shift++;
        }
        while (shift > 0 && (1 << shift > rows || 1 << (shift - 1) >= shape.height())) {
            shift--;
        }
        return new TiledRaster(shape, shift, null);
    }

    @Override
    public Builder edit() {
        return new Builder(new TiledRaster(shape(), rowsShift, this));
    }

    @Override
    public Retouch retouch() {
        return new TiledRaster(shape(), rowsShift, this);
    }

    private int tileAt(int x, int y) {
        return (y >> rowsShift) * across + (x >> columnsShift);
    }

    /** The pixel's index in its tile. */
    private int indexOf(int x, int y) {
        return ((y << columnsShift) & (Tile.PIXELS - 1)) + (x & ((1 << columnsShift) - 1));
    }

    /** How many pixels from {@code x} up to {@code end} lie in the same tile. */
    private int span(int x, int end) {
        return Math.min(end, ((x >> columnsShift) + 1) << columnsShift) - x;
    }

    private Object samplesAt(int x, int y) {
        Tile tile = tiles[tileAt(x, y)];
        return tile == null ? zeros : tile.samples();
    }

    @Override
    public float sample(int x, int y, int channel) {
        return Runs.sampleAt(samplesAt(x, y), channel * Tile.PIXELS + indexOf(x, y));
    }

    @Override
    public void read(int x, int y, int count, float[][] row, int at) {
        for (int from = x; from < x + count; from += span(from, x + count)) {
            runs.load(samplesAt(from, y), Tile.PIXELS, indexOf(from, y), span(from, x + count), row, at + from - x);
        }
    }

    @Override
    public void read(int x, int y, int count, float[][] row) {
        read(x, y, count, row, 0);
    }

    @Override
    void copy(int x, int y, int count, Object run, int length, int at) {
        for (int from = x; from < x + count; from += span(from, x + count)) {
            runs.copy(
                    samplesAt(from, y),
                    Tile.PIXELS,
                    indexOf(from, y),
                    span(from, x + count),
                    run,
                    length,
                    at + from - x);
        }
    }

    @Override
    void write(int y, float[][] row) {
        write(0, y, shape().width(), row);
    }

    @Override
    public void write(int x, int y, int count, float[][] row) {
        for (int from = x; from < x + count; from += span(from, x + count)) {
            int length = span(from, x + count);
            Tile tile = tiles[tileAt(from, y)];
            if (tile != null && tile.belongsTo(identity)) {
                tile.write(row, from - x, indexOf(from, y), length);
            } else if (!runs.holds(row, from - x, samplesAt(from, y), Tile.PIXELS, indexOf(from, y), length)) {
                ownTile(from, y).write(row, from - x, indexOf(from, y), length);
            }
        }
    }

    /** Two bands may share a tile, and only one of them must copy it. */
    private synchronized Tile ownTile(int x, int y) {
        Tile tile = tiles[tileAt(x, y)];
        if (tile == null || !tile.belongsTo(identity)) {
            tile = new Tile(runs, runs.copy(samplesAt(x, y), Tile.PIXELS), identity);
            tiles[tileAt(x, y)] = tile;
            TileStore.admit(tile);
        }
        return tile;
    }

    @Override
    public Raster build() {
        return this;
    }
}
