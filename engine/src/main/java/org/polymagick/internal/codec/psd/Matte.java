package org.polymagick.internal.codec.psd;

import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;

/** Photoshop stores a transparent composite as it looks on white, so that readers which ignore alpha show that. */
final class Matte {
    /** Rounding to 8 bits and dithering take a matted sample this far below the least that it can be. */
    private static final float SLACK = 4f / 255;

    private Matte() {}

    /** The stored channels of RGB or grey as they look on white, with their alpha. */
    static Pixels added(Pixels pixels) {
        Shape shape = pixels.shape();
        return pixels.map(shape.computed(), in -> (y, row) -> {
            in.read(y, row);
            float[] alpha = row[shape.colors()];
            for (int c = 0; c < shape.colors(); c++) {
                for (int x = 0; x < shape.width(); x++) {
                    row[c][x] = 1 - (1 - row[c][x]) * alpha[x];
                }
            }
        });
    }

    /** The image's own colours. ImageMagick writes no matte, which shows in samples darker than one would allow. */
    static Image removed(Image image) {
        Pixels stored = image.pixels();
        Shape shape = stored.shape();
        float[] white = Paint.samples(Color.WHITE, image);
        return image.withPixels(Pixels.defer(
                shape.computed(),
                () -> !Rows.all(stored, row -> isMatted(row, white))
                        ? stored
                        : stored.map(shape.computed(), in -> (y, row) -> {
                            in.read(y, row);
                            for (int c = 0; c < shape.colors(); c++) {
                                remove(row[c], row[shape.colors()], white[c], shape.width());
                            }
                        })));
    }

    private static void remove(float[] samples, float[] alpha, float white, int width) {
        for (int x = 0; x < width; x++) {
            samples[x] = alpha[x] > 0 ? white + (samples[x] - white) / alpha[x] : white;
        }
    }

    private static boolean isMatted(float[][] row, float[] white) {
        float[] alpha = row[row.length - 1];
        for (int c = 0; c < row.length - 1; c++) {
            for (int x = 0; x < alpha.length; x++) {
                if (alpha[x] < 1 && Math.abs(row[c][x] - white[c]) > alpha[x] + SLACK) {
                    return false;
                }
            }
        }
        return true;
    }
}
