package org.polymagick.internal.operator.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.distort.Affine;
import org.polymagick.internal.kernel.distort.Resampler;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Level;

/**
 * Straightens a scan whose lines of print slope by up to 7 degrees. The corners get the background colour, and the
 * property {@code deskew:angle} tells how far the picture was turned clockwise.
 */
@Operator(
        option = {"-deskew geometry", "+deskew"},
        example = "threshold: '40%'")
public record Deskew(
        @Param("the threshold, under PerlMagick's other name for it") @Nullable
        Level geometry,

        @Param("level below which a pixel counts as print; 40% by default") @Nullable
        Level threshold)
        implements CanvasOperator {

    private static final Level USUAL = new Level(0.4);

    @Override
    public Image apply(Image image) {
        double skew = Skew.degrees(image, threshold != null ? threshold : geometry != null ? geometry : USUAL);
        BigDecimal angle = new BigDecimal(-skew, new MathContext(6));
        return Resampler.transformed(image, Affine.rotation(-skew)).withProperty("deskew:angle", angle.toPlainString());
    }
}
