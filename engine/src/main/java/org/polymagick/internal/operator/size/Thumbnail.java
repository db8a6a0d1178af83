package org.polymagick.internal.operator.size;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.internal.kernel.resize.Resizing;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Filter;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/**
 * Resizes for viewing and drops the metadata. The result is upright and in sRGB, and the geometry means the upright
 * picture.
 */
@Operator(option = "-thumbnail geometry", example = "'400x400'")
public record Thumbnail(
        @Param("size to fit, such as 640x480, 50% or 400x400^") @Nullable
        Geometry geometry,

        @Param(value = "exact width in pixels", min = 1) @Nullable
        Integer width,

        @Param(value = "exact height in pixels", min = 1) @Nullable
        Integer height)
        implements CanvasOperator {

    /** The properties that are the user's way to title a thumbnail in a montage. */
    private static final List<String> TITLES = List.of("label", "caption");

    @Override
    public Image apply(Image image) {
        Size size = Resizing.beforeTurning(image, upright -> TargetSize.of(upright, geometry, width, height));
        Filter filter = Objects.requireNonNullElse(image.find(FilterCurve.FILTER), Filter.LANCZOS);
        // Turning and converting come second, where there are few pixels left.
        Image small = size.equals(image.size()) ? image : Resizing.filtered(image, size, filter, null, 1);
        return bare(IccConversion.toSrgb(Turn.upright(small)));
    }

    private static Image bare(Image image) {
        Image bare = image.with(Keys.PROFILES, null).with(Keys.PROPERTIES, null).with(Keys.PAGE, null);
        for (String title : TITLES) {
            bare = bare.withProperty(title, image.property(title));
        }
        return bare;
    }
}
