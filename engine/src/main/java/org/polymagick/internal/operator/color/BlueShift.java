package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.PixelOperator;

/** Mutes the colours, as moonlight does. */
@Operator(option = "-blue-shift factor", example = "1.5")
public record BlueShift(
        @Param(value = "weight of the grey that is mixed in", orElse = "1.5")
        double factor) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        PixelOperator shift = (row, shape) -> shift(row[0], row[1], row[2], shape.width());
        return AsRgb.keeping(image, shift::apply);
    }

    /** Each sample is averaged with the pixel's least and then with its greatest, both times the factor. */
    private void shift(float[] red, float[] green, float[] blue, int count) {
        float weight = (float) factor;
        for (int x = 0; x < count; x++) {
            float least = Math.min(red[x], Math.min(green[x], blue[x]));
            float greatest = Math.max(red[x], Math.max(green[x], blue[x]));
            float gray = weight * (least * 0.25f + greatest * 0.5f);
            red[x] = red[x] * 0.25f + gray;
            green[x] = green[x] * 0.25f + gray;
            blue[x] = blue[x] * 0.25f + gray;
        }
    }
}
