package org.polymagick.internal.kernel.window;

import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Intensity;

/** The brightness by which filters compare pixels: Rec. 709 luma, and for CMYK that of the light which the inks leave. */
public final class Luma {
    private Luma() {}

    /** A reader that fills one more channel, after those of the shape, with the luma. */
    public static RowReader appended(RowReader reader, Shape shape) {
        return (y, row) -> {
            reader.read(y, row);
            of(row, shape, row[shape.channels()]);
        };
    }

    /** Puts the luma of a row of that shape into {@code luma}. */
    public static void of(float[][] row, Shape shape, float[] luma) {
        if (shape.colors() == 1) {
            System.arraycopy(row[0], 0, luma, 0, shape.width());
            return;
        }
        Intensities.row(Intensity.REC709_LUMA, row, luma, shape.width());
        if (shape.colors() == 4) {
            subtract(row[3], luma, shape.width());
        }
    }

    private static void subtract(float[] black, float[] luma, int count) {
        for (int x = 0; x < count; x++) {
            luma[x] = (1 - luma[x]) * (1 - black[x]);
        }
    }
}
