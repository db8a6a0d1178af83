package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/**
 * The columns and rows of a montage's pages.
 *
 * @param opening the room for a picture, unless the tiles are packed
 * @param spacing the free pixels on each side of a tile
 * @param margin the free pixels at the left of the page, and at its top and bottom
 * @param packed whether each tile is only as wide as its picture, and each row as high as its tallest
 */
record SheetGrid(int columns, int rows, Size opening, Size spacing, Size margin, boolean packed) {
    private static final int FARTHEST = 1_000_000;

    static SheetGrid of(Geometry tile, Geometry fit, List<Tile> tiles, boolean packed) {
        int columns = count(tile.width(0), "the number of columns");
        int rows = count(tile.height(0), "the number of rows");
        if (columns == 0) {
            rows = rows == 0 ? (int) Math.sqrt(tiles.size()) : rows;
            columns = (tiles.size() + rows - 1) / rows;
        } else if (rows == 0) {
            rows = (tiles.size() + columns - 1) / columns;
        }
        boolean inPixels = !fit.has(Geometry.Flag.PERCENT) && !fit.has(Geometry.Flag.AREA);
        int width = inPixels ? count(fit.width(0), "a tile's width") : 0;
        int height = inPixels ? count(fit.height(0), "a tile's height") : 0;
        for (Tile each : tiles) {
            width = Math.max(width, each.picture().width());
            height = Math.max(height, each.picture().height());
        }
        return new SheetGrid(
                columns,
                rows,
                new Size(width, height),
                offsetOf(fit, "the space around tiles"),
                offsetOf(tile, "the margin"),
                packed);
    }

    private static Size offsetOf(Geometry geometry, String meaning) {
        return new Size(count(geometry.x(0), meaning), count(geometry.y(0), meaning));
    }

    private static int count(double value, String meaning) {
        if (value < 0 || value > FARTHEST) {
            throw new IllegalArgumentException(meaning + " must be from 0 to " + FARTHEST + ", not " + (long) value);
        }
        return (int) value;
    }

    /** How many tiles a page holds. */
    int capacity() {
        return (int) Math.min(Integer.MAX_VALUE, (long) columns * rows);
    }

    /** The room for the picture of one tile in a row. */
    Size openingFor(Tile tile, List<Tile> row) {
        return packed
                ? new Size(
                        tile.picture().width(),
                        row.stream().mapToInt(each -> each.picture().height()).reduce(1, Math::max))
                : opening;
    }
}
