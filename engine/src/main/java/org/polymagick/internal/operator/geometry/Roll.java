package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Geometry;

/** Shifts the picture right and down. What leaves at one edge comes in at the other. */
@Operator(option = "-roll geometry", example = "geometry: '+20-10'")
public record Roll(
        @Param("the shift, such as +20-10 or +50%+0") @Nullable
        Geometry geometry,

        @Param("pixels to the right") @Nullable Integer x,
        @Param("pixels down") @Nullable Integer y)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Geometry shift = geometry == null ? Geometry.EMPTY : geometry;
        if (shift.width(0) != 0 || shift.height(0) != 0) {
            throw new IllegalArgumentException("'" + shift + "' has a size; give only a shift such as +20-10");
        }
        boolean percent = shift.has(Geometry.Flag.PERCENT);
        Shape shape = image.shape();
        int right = wrapped(x, shift.x(0), percent, shape.width());
        int down = wrapped(y, shift.y(0), percent, shape.height());
        if (down == 0) {
            return image.withMovedPixels(image.pixels().map(shape, in -> shifted(in, shape, right)));
        }
        return image.withMovedPixels(image.pixels()
                .whole(
                        shape,
                        raster -> shifted(
                                (line, row) -> raster.read(Math.floorMod(line - down, shape.height()), row),
                                shape,
                                right)));
    }

    private static int wrapped(@Nullable Integer pixels, double offset, boolean percent, int length) {
        return Math.floorMod(pixels != null ? pixels : Math.round(percent ? offset * length / 100 : offset), length);
    }

    private static RowReader shifted(RowReader in, Shape shape, int right) {
        float[] leaving = new float[right];
        return (y, row) -> {
            in.read(y, row);
            for (int c = 0; c < shape.channels(); c++) {
                System.arraycopy(row[c], shape.width() - right, leaving, 0, right);
                System.arraycopy(row[c], 0, row[c], right, shape.width() - right);
                System.arraycopy(leaving, 0, row[c], 0, right);
            }
        };
    }
}
