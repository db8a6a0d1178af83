package org.polymagick.internal.operator.sequence;

import java.util.HashSet;
import java.util.Set;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Estimates how well a frame packs into a GIF: whether its colours fit a table, and how many runs of one colour it has. */
final class PackingCost {
    private static final int TABLE_SIZE = 256;
    private static final long TRANSPARENT = -1;

    private final Set<Long> colors = new HashSet<>();
    private long runs;
    private long last = Long.MIN_VALUE;

    private PackingCost() {}

    static PackingCost of(Image image) {
        PackingCost cost = new PackingCost();
        image.pixels().forEachRow((y, row) -> cost.add(row, image.shape()));
        return cost;
    }

    /** Keeping every colour counts for more than any saving. */
    boolean isBelow(PackingCost other) {
        return fits() == other.fits() ? runs < other.runs : fits();
    }

    private boolean fits() {
        return colors.size() <= TABLE_SIZE;
    }

    private void add(float[][] row, Shape shape) {
        for (int x = 0; x < shape.width(); x++) {
            long color = 0;
            for (int c = 0; c < shape.colors(); c++) {
                color = (color << Byte.SIZE) | Samples.toByte(row[c][x]);
            }
            color = shape.alpha() && row[shape.colors()][x] < 0.5f ? TRANSPARENT : color;
            if (color != last) {
                last = color;
                runs++;
                if (fits()) {
                    colors.add(color);
                }
            }
        }
    }
}
