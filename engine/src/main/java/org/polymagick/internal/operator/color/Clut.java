package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Planes;
import org.polymagick.internal.kernel.sample.Interpolator;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Interpolation;
import org.polymagick.value.VirtualPixel;

/**
 * Looks each sample up in the same channel of a gradient, along its diagonal. Where alpha is named and one of the two
 * images has none, that one's intensity stands in for it.
 */
@Operator(option = "-clut <image>", example = "image: gradient")
public record Clut(
        @Param("the gradient, from the colour for black to that for white")
        Image image,

        @Param("how to read between its pixels, by default as the gradient says") @Nullable
        Interpolation interpolate,

        @Param(value = "channels to change", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image frame) {
        Image source = image.shape().colors() > 1 ? Layouts.inColor(frame) : frame;
        boolean fits = image.shape().colors() == 1
                || image.shape().colors() == source.shape().colors();
        Image table = fits ? image : Layouts.inSpace(image, source.colorspace());
        if (channel.hasAlpha() && !source.hasAlpha() && table.hasAlpha()) {
            source = Planes.withAlpha(source, Intensities.of(source));
        }
        Image prepared = ChannelChoice.prepare(source, channel);
        int colors = table.shape().colors();
        return Tone.byChannel(prepared, channel, c -> {
            if (c < prepared.shape().colors()) {
                return along(table, Math.min(c, colors - 1));
            }
            return table.hasAlpha()
                    ? along(table, colors)
                    : along(table.withPixels(Intensities.of(table), Colorspace.GRAY), 0);
        });
    }

    private Curve along(Image table, int index) {
        Interpolation method = table.get(Sampling.INTERPOLATE, interpolate);
        // Whole pixels share the range equally; between centres, it runs from the first to the last.
        int margin = method == Interpolation.INTEGER ? 0 : 1;
        Surround surround = Surround.of(table, VirtualPixel.EDGE);
        Raster raster = surround.image().pixels().raster();
        return (samples, count) -> {
            Interpolator interpolator = new Interpolator(surround, raster, method);
            float[] pixel = new float[raster.shape().channels()];
            for (int i = 0; i < count; i++) {
                double share = samples[i];
                interpolator.sample(share * (table.width() - margin), share * (table.height() - margin), pixel);
                samples[i] = pixel[index];
            }
        };
    }
}
