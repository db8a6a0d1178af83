package org.polymagick.internal.kernel.color;

import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;

/** Weights colour by alpha around any mixing of neighbours, so that hidden colours leave no fringe. */
public final class Premultiplied {
    /** Below half a 16-bit step a pixel is stored as transparent, and dividing by its alpha would only make noise. */
    private static final float FAINTEST = 0.5f / 65535;

    private Premultiplied() {}

    /** A reader whose colours are multiplied by alpha; {@code reader} itself if the shape has none. */
    public static RowReader reader(RowReader reader, Shape shape) {
        if (!shape.alpha()) {
            return reader;
        }
        return (y, row) -> {
            reader.read(y, row);
            apply(row, shape, shape.width());
        };
    }

    /** Multiplies the colours of the first {@code count} pixels of a row by their alpha, if the shape has one. */
    public static void apply(float[][] row, Shape shape, int count) {
        for (int c = 0; shape.alpha() && c < shape.colors(); c++) {
            multiply(row[c], row[shape.colors()], count);
        }
    }

    /** Divides the colours of a row by its alpha again, if the shape has one. */
    public static void undo(float[][] row, Shape shape) {
        for (int c = 0; shape.alpha() && c < shape.colors(); c++) {
            divide(row[c], row[shape.colors()], shape.width());
        }
    }

    private static void multiply(float[] samples, float[] alpha, int count) {
        for (int x = 0; x < count; x++) {
            samples[x] *= alpha[x];
        }
    }

    private static void divide(float[] samples, float[] alpha, int count) {
        for (int x = 0; x < count; x++) {
            // The second factor is 1, or 0 where a filter's negative lobes took alpha below 0; a branch would not
            // vectorise.
            float divisor = Math.max(alpha[x], FAINTEST);
            samples[x] = samples[x] / divisor * (Math.max(alpha[x], 0) / divisor);
        }
    }
}
