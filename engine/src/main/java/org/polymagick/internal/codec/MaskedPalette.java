package org.polymagick.internal.codec;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.quantize.Dithering;
import org.polymagick.internal.kernel.quantize.Remapping;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;

/** The colours of GIF and XPM: up to 256, which know no partial transparency. */
public final class MaskedPalette {
    private static final int MOST_COLORS = 256;

    private MaskedPalette() {}

    /** The image's own colours if they fit, else the best 256. */
    public static Remapping reduce(Image image) {
        return Remapping.reducing(withHardEdges(image.pixels()), MOST_COLORS, SampleType.BYTE, Dithering.of(image));
    }

    /** A pixel shows if it is at least half opaque, and is else transparent black. */
    private static Pixels withHardEdges(Pixels pixels) {
        Shape shape = pixels.shape();
        if (!shape.alpha()) {
            return pixels;
        }
        return pixels.map(shape, in -> (y, row) -> {
            in.read(y, row);
            float[] alpha = row[shape.colors()];
            for (int x = 0; x < shape.width(); x++) {
                alpha[x] = alpha[x] >= 0.5f ? 1 : 0;
            }
            for (int c = 0; c < shape.colors(); c++) {
                for (int x = 0; x < shape.width(); x++) {
                    row[c][x] *= alpha[x];
                }
            }
        });
    }
}
