package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.relief.DropShadow;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Region;

/** Replaces the picture with its soft shadow in the background colour, placed on the page so that it can be merged under it. */
@Operator(option = "-shadow geometry", example = "'80x3+5+5'")
public record Shadow(
        @Param("opacity, sigma and offset, such as 80x3+5+5; an offset that it leaves out is +4+4") @Nullable
        Numbers geometry,

        @Param(value = "opacity in percent, by default 80", aliases = "opacity", min = 0) @Nullable
        Double alpha,

        @Param(value = "softness in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param("pixels that the shadow falls to the right") @Nullable
        Integer x,

        @Param("pixels that the shadow falls downwards") @Nullable
        Integer y)
        implements FrameOperator {
    private static final int FARTHEST = 1_000_000;

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 4, "OPACITYxSIGMA+X+Y");
        double opacity = EffectGeometry.notNegative(numbers.get(0, alpha, 80), "opacity") / 100;
        DropShadow shadow = new DropShadow(new Gaussian(0, numbers.get(1, sigma, 1)), opacity);
        int border = shadow.border();
        int right = offset(numbers, 2, x) - border;
        int down = offset(numbers, 3, y) - border;
        Region page = image.page();
        return shadow.of(image)
                .with(
                        Keys.PAGE,
                        new Region(
                                Math.max(0, page.width() + 2 * border + right),
                                Math.max(0, page.height() + 2 * border + down),
                                page.x() + right,
                                page.y() + down));
    }

    private int offset(Numbers numbers, int place, @Nullable Integer given) {
        double pixels = numbers.get(place, given, geometry == null ? 0 : 4);
        if (Math.abs(pixels) > FARTHEST) {
            throw new IllegalArgumentException("an offset cannot be more than " + FARTHEST + " pixels");
        }
        return (int) Math.ceil(pixels - 0.5);
    }
}
