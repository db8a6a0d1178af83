package org.polymagick.internal.codec.canvas;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.codec.Generator;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/** A picture that is always the same, whatever size was set. */
abstract class FixedPicture implements Generator {
    private final String name;
    private final Size size;

    FixedPicture(String name, int width, int height) {
        this.name = name;
        this.size = new Size(width, height);
    }

    /** Fills in the red, green and blue of the pixel whose centre is there. */
    abstract void shade(double x, double y, double[] rgb);

    @Override
    public final List<Image> generate(String argument, Attributes settings) {
        if (!argument.isEmpty()) {
            throw new IllegalArgumentException(name + ": takes nothing after the colon");
        }
        return List.of(Image.of(Pixels.generate(
                new Shape(size.width(), size.height(), 3, false, SampleType.BYTE), () -> {
                    double[] rgb = new double[3];
                    return (y, row) -> {
                        for (int x = 0; x < size.width(); x++) {
                            Arrays.fill(rgb, 0);
                            shade(x + 0.5, y + 0.5, rgb);
                            for (int c = 0; c < 3; c++) {
                                row[c][x] = (float) rgb[c];
                            }
                        }
                    };
                })));
    }

    /** How much of a pixel a shape covers, given the distance to its edge, which is negative inside. */
    static double coverage(double distance) {
        return Math.max(0, Math.min(1, 0.5 - distance));
    }

    static void paint(double[] rgb, int color, double opacity) {
        for (int c = 0; c < 3; c++) {
            rgb[c] += (((color >> (16 - 8 * c)) & 0xFF) / 255.0 - rgb[c]) * opacity;
        }
    }
}
