package org.polymagick.internal.operator.color;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.quantize.ColorSet;
import org.polymagick.internal.kernel.quantize.Paletted;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;

/** Gives each pixel the colour that stands some places further on in the colour map. An image without one gets one first. */
@Operator(option = "-cycle display", example = "3")
public record CycleColormap(
        @Param(value = "places to move on by", aliases = "amount")
        int display) implements FrameOperator {

    @Override
    public Image apply(Image frame) {
        Image image = frame.find(Keys.COLORMAP) == null ? Paletted.of(frame) : frame;
        List<Color> colormap = image.get(Keys.COLORMAP);
        ColorSet colors = new ColorSet();
        float[][] successors = new float[colormap.size()][];
        for (int i = colormap.size() - 1; i >= 0; i--) {
            Color next = colormap.get(Math.floorMod((long) i + display, colormap.size()));
            Color own = image.hasAlpha() ? colormap.get(i) : colormap.get(i).withAlpha(1);
            successors[colors.add(Rgba.of(own))] = Paint.samples(next, image);
        }
        Shape shape = image.shape();
        return image.withMovedPixels(image.pixels().map(shape, in -> {
            long[] packed = new long[shape.width()];
            return (y, row) -> {
                in.read(y, row);
                Rgba.pack(row, shape, packed, 0);
                for (int x = 0; x < packed.length; x++) {
                    int index = colors.indexOf(packed[x]);
                    for (int c = 0; index >= 0 && c < shape.channels(); c++) {
                        row[c][x] = successors[index][c];
                    }
                }
            };
        }));
    }
}
