package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.space.SampledCurve;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Intensity;

/** Raises or lowers contrast by one gentle step, and keeps hue and saturation. */
@Operator(
        option = {"-contrast sharpen=true", "+contrast sharpen=false"},
        example = "sharpen: true")
public record Contrast(
        @Param(value = "raise the contrast instead of lowering it", orElse = "false")
        boolean sharpen) implements FrameOperator {

    /** Raising takes a brightness halfway to half a sine wave. This is that step as a share of the brightness. */
    private static final SampledCurve STEP = SampledCurve.of(level ->
            level > 1 ? 0 : level <= 0 ? -0.5 : ((1 - Math.cos(Math.PI * level)) / 2 - level) / 2 / level);

    @Override
    public Image apply(Image image) {
        return AsRgb.keeping(
                image,
                rgb -> rgb.withPixels(rgb.pixels().map(rgb.shape().computed(), in -> {
                    float[] gains = new float[rgb.width()];
                    return (y, row) -> {
                        in.read(y, row);
                        Intensities.row(Intensity.BRIGHTNESS, row, gains, gains.length);
                        STEP.apply(gains, gains.length);
                        Linear.apply(gains, gains.length, sharpen ? 1 : -1, 1);
                        for (int c = 0; c < 3; c++) {
                            multiply(row[c], gains);
                        }
                    };
                })));
    }

    private static void multiply(float[] samples, float[] gains) {
        for (int x = 0; x < gains.length; x++) {
            samples[x] *= gains[x];
        }
    }
}
