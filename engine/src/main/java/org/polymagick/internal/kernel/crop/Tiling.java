package org.polymagick.internal.kernel.crop;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.syntax.Strips;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;

/** Cuts an image into tiles, which are listed row by row. */
public final class Tiling {
    /** About what a tile takes before any of its pixels are read. */
    private static final long TILE_BYTES = 1024;

    private Tiling() {}

    /** Reads the geometry as ImageMagick's {@code -crop} does: a size with no offset is the size of each tile. */
    public static List<Image> crop(Image image, Geometry geometry, Gravity gravity) {
        if (geometry.has(Geometry.Flag.AREA)) {
            return byCount(image, geometry);
        }
        if (geometry.hasOffset() || geometry.has(Geometry.Flag.RATIO)) {
            return List.of(Cropping.crop(image, geometry, gravity));
        }
        Region tile = Cropping.regionOf(image, geometry, Gravity.NORTH_WEST);
        if (tile.width() >= image.width() && tile.height() >= image.height()) {
            return List.of(image);
        }
        Region bounds = image.place();
        return cut(
                image, grid(image.width(), bounds.x(), tile.width()), grid(image.height(), bounds.y(), tile.height()));
    }

    /**
     * As many tiles across and down as the geometry says, of nearly equal size. A positive offset makes neighbours
     * overlap by that much and a negative one leaves gaps. With {@code !}, the overlap or gap at the image's edges is
     * treated the other way.
     */
    public static List<Image> byCount(Image image, Geometry geometry) {
        Region counts = Strips.of(geometry, image.size(), Gravity.NORTH_WEST);
        boolean exact = geometry.has(Geometry.Flag.EXACT);
        return cut(
                image,
                shares(image.width(), counts.width(), counts.x(), exact),
                shares(image.height(), counts.height(), counts.y(), exact));
    }

    /** The part of an axis from {@code start} up to {@code end}. */
    private record Span(int start, int end) {}

    /** The grid starts at the corner of the canvas, on which the image lies at {@code offset}. */
    private static List<Span> grid(int length, int offset, int step) {
        List<Span> spans = new ArrayList<>();
        for (int start = -Math.floorMod(offset, step); start < length; start += step) {
            spans.add(new Span(Math.max(0, start), Math.min(length, start + step)));
        }
        return spans;
    }

    private static List<Span> shares(int length, int count, int overlap, boolean exact) {
        int size = Math.abs(overlap);
        int total = exact ? length + size : length - size;
        int tiles = Math.min(Math.max(1, count), Math.min(length, total));
        int before = exact ? -Math.max(0, overlap) : Math.max(0, -overlap);
        int after = before + overlap;
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i < tiles; i++) {
            int start = Math.max(0, (int) Math.round((double) total * i / tiles) + before);
            int end = Math.min(length, (int) Math.round((double) total * (i + 1) / tiles) + after);
            if (start < end) {
                spans.add(new Span(start, end));
            }
        }
        if (spans.isEmpty()) {
            throw new IllegalArgumentException(
                    "an overlap or gap of " + size + " leaves no tiles on a side of " + length + " pixels");
        }
        return spans;
    }

    private static List<Image> cut(Image image, List<Span> columns, List<Span> rows) {
        long count = (long) columns.size() * rows.size();
        Job.current().limits().checkFrames(count);
        Job.current().limits().checkMemory(count * TILE_BYTES, "a list of " + count + " tiles");
        List<Image> tiles = new ArrayList<>();
        for (Span row : rows) {
            Job.current().checkpoint();
            for (Span column : columns) {
                tiles.add(Cropping.cut(
                        image, new Region(column.end - column.start, row.end - row.start, column.start, row.start)));
            }
        }
        return tiles;
    }
}
