package org.polymagick.internal.operator.color;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.histogram.Stretching;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.PixelOperator;
import org.polymagick.value.Channels;
import org.polymagick.value.Intensity;
import org.polymagick.value.Level;

/** Gives the brown tones of an old print. */
@Operator(option = "-sepia-tone threshold", example = "'80%'")
public record SepiaTone(
        @Param(value = "extent of the toning", orElse = "80%")
        Level threshold) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        double extent = threshold.unit();
        List<Curve> tones = List.of(
                new Linear(1, 1 - extent),
                Curve.of(x -> Math.max(extent / 7, x + 1 - extent * 7 / 6)),
                Curve.of(x -> Math.max(extent / 7, x - extent / 6)));
        return AsRgb.coloring(image, rgb -> {
            Intensity method = image.get(Intensities.METHOD);
            PixelOperator gray = (row, shape) -> {
                Intensities.row(method, row, row[0], shape.width());
                System.arraycopy(row[0], 0, row[1], 0, shape.width());
                System.arraycopy(row[0], 0, row[2], 0, shape.width());
            };
            Image toned = Tone.byChannel(gray.apply(rgb), Channels.DEFAULT, tones::get);
            return new Contrast(true).apply(Stretching.normalized(toned, Channels.DEFAULT));
        });
    }
}
