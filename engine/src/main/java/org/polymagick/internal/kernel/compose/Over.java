package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Region;

/** Porter and Duff's "over" within whole rows, for laying a patch on a picture without copying either. */
public final class Over {
    private Over() {}

    /**
     * Lays {@code patch}, from column {@code from} on, over the columns of {@code place} in a row of that shape. A patch
     * that has no array after its colours is opaque.
     */
    public static void lay(float[][] patch, int from, float[][] row, Shape shape, Region place) {
        int colors = shape.colors();
        boolean alpha = shape.alpha();
        for (int i = 0; i < place.width(); i++) {
            int x = place.x() + i;
            float top = patch.length > colors ? patch[colors][from + i] : 1;
            if (top > 0) {
                float both = alpha ? top + row[colors][x] * (1 - top) : 1;
                float share = top / both;
                for (int c = 0; c < colors; c++) {
                    row[c][x] = share * patch[c][from + i] + (1 - share) * row[c][x];
                }
                if (alpha) {
                    row[colors][x] = both;
                }
            }
        }
    }
}
