package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.distort.Affine;
import org.polymagick.internal.kernel.distort.RadialFilter;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Slant;
import org.polymagick.value.Color;
import org.polymagick.value.Region;
import org.polymagick.value.VirtualPixel;

/** Slants the picture into a parallelogram: first along its rows, then along its columns. */
@Operator(option = "-shear geometry", example = "geometry: '20x0', fill: 'white'")
public record Shear(
        @Param("both angles in degrees, such as 20x0") @Nullable
        Slant geometry,

        @Param("degrees by which the sides lean to the right") @Nullable
        Double x,

        @Param("degrees by which the rows slope down") @Nullable
        Double y,

        @Param(value = "colour of the corners; the background colour by default", aliases = "color") @Nullable
        Color fill)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Slant slant = geometry == null ? new Slant(0, 0) : geometry;
        double lean = -tangent(x != null ? x : slant.x());
        double slope = tangent(y != null ? y : slant.y());
        if (lean == 0 && slope == 0) {
            return image;
        }
        Affine shear = new Affine(1, lean, 0, slope, 1 + slope * lean, 0);
        double width = image.width() + Math.abs(lean) * image.height();
        double height = Math.abs(slope) * image.width() + Math.abs(shear.yy()) * image.height();
        Job.current().limits().checkSize(Math.round(width), Math.round(height));
        Region page = image.page();
        Region view = new Region((int) Math.round(width), (int) Math.max(1, Math.round(height)), page.x(), page.y());
        // As in PerlMagick, the row and the column that start at the middle move by whole pixels.
        double middleX = page.x() + (image.width() + 1) / 2.0;
        double middleY = page.y() + (image.height() + 1) / 2.0;
        Affine reverse = shear.taking(
                        middleX,
                        middleY,
                        middleX + Math.round((width - image.width()) / 2),
                        middleY + Math.round((height - image.height()) / 2))
                .inverse();
        Image source = image.with(Keys.BACKGROUND, image.get(Keys.BACKGROUND, fill));
        // A shear keeps areas, so there is nothing to average: interpolating is sharper, and quicker.
        return Resampler.resample(
                Surround.visible(source, VirtualPixel.BACKGROUND),
                reverse.interpolating(),
                view,
                RadialFilter.ROBIDOUX);
    }

    private static double tangent(double degrees) {
        double angle = Math.IEEEremainder(degrees, 180);
        if (!(Math.abs(angle) < 90)) {
            throw new IllegalArgumentException(
                    "a shear of " + degrees + " degrees has no end; give an angle between -90 and 90");
        }
        return Math.tan(Math.toRadians(angle));
    }
}
