package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;

/** The colour table that changes nothing, for HaldClut: {@code hald:8} has 64 steps in each channel. */
@Format(names = "HALD")
public final class Hald implements Generator {
    private static final int USUAL_LEVEL = 8;

    /** It has every 8-bit colour, in 4096x4096 pixels. */
    private static final int HIGHEST_LEVEL = 16;

    @Override
    public List<Image> generate(String argument, Attributes settings) {
        int level = argument.isEmpty() ? USUAL_LEVEL : argument.matches("\\d{1,2}") ? Integer.parseInt(argument) : 0;
        if (level < 2 || level > HIGHEST_LEVEL) {
            throw new IllegalArgumentException(
                    "hald: takes a level from 2 to " + HIGHEST_LEVEL + ", not '" + argument + "'");
        }
        int steps = level * level;
        int side = steps * level;
        return List.of(Image.of(Pixels.generate(new Shape(side, side, 3, false, SampleType.SHORT), () -> (y, row) -> {
            for (int x = 0; x < side; x++) {
                int rest = y * side + x;
                for (int c = 0; c < 3; c++) {
                    row[c][x] = rest % steps / (steps - 1f);
                    rest /= steps;
                }
            }
        })));
    }
}
