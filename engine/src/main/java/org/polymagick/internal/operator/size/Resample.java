package org.polymagick.internal.operator.size;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Density;
import org.polymagick.value.Filter;
import org.polymagick.value.Size;

/**
 * Changes the density and resizes to match, so that the printed size stays. Densities are in the image's units, and an
 * image that has none counts as 72.
 */
@Operator(option = "-resample density", example = "density: '150'")
public record Resample(
        @Param("new density, such as 150 or 300x150") @Nullable
        Density density,

        @Param("new density across") @Nullable Double x,
        @Param("new density down") @Nullable Double y,

        @Param("how neighbouring pixels are weighted") @Nullable
        Filter filter,

        @Param(value = "distance in pixels at which the filter is cut off", min = 0, max = 64) @Nullable
        Double support,

        @Param(value = "stretch of the filter: above 1 softens, below 1 sharpens", orElse = "1", min = 0, max = 1000)
        double blur)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Density old = image.density();
        Density base = density != null ? density : old;
        Density wanted = new Density(x != null ? x : base.x(), y != null ? y : base.y());
        Size size = new Size(side(image.width() * wanted.x() / old.x()), side(image.height() * wanted.y() / old.y()));
        return Resizing.filtered(image, size, filter, support, blur).with(Keys.DENSITY, wanted);
    }

    private static int side(double length) {
        return (int) Math.max(1, length + 0.5);
    }
}
