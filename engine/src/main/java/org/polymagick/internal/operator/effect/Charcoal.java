package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.relief.Edges;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Intensity;

/** Draws the picture's edges in soft black strokes on white. */
@Operator(option = "-charcoal geometry", example = "'0x1'")
public record Charcoal(
        @Param("radius and sigma, such as 0x1") @Nullable Numbers geometry,

        @Param(value = "pixels over which edges are found and blurred; by default 0, which chooses for each", min = 0)
        @Nullable
        Double radius,

        @Param(value = "softness of the strokes in pixels, by default 1", min = 0) @Nullable
        Double sigma)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Gaussian gaussian = EffectGeometry.gaussian(geometry, radius, sigma);
        Image light = image.shape().colors() == 1 ? image : Layouts.inSpace(image, Colorspace.SRGB);
        Image strokes = Edges.darkOnWhite(gaussian.blur(Edges.clamped(light, gaussian.radius())));
        return Intensities.gray(strokes, Intensity.REC709_LUMA);
    }
}
