package org.polymagick.internal.operator.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * Surrounds the picture with a frame that has a raised outer and a sunken inner bevel, lit from the top left. The border
 * colour shows through transparent pixels, unless compose is Copy.
 */
@Operator(option = "-frame", example = "geometry: '15x15+3+3', fill: 'tan'")
public record Frame(
        @Param("thickness, then the outer and the inner bevel, such as 15x15+3+3") @Nullable
        Geometry geometry,

        @Param(value = "thickness at the sides", min = 0) @Nullable
        Integer width,

        @Param(value = "thickness at the top and the bottom", min = 0) @Nullable
        Integer height,

        @Param(value = "thickness of the inner bevel", min = 0) @Nullable
        Integer inner,

        @Param(value = "thickness of the outer bevel", min = 0) @Nullable
        Integer outer,

        @Param(value = "colour of the frame; the matte colour by default", aliases = "color") @Nullable
        Color fill,

        @Param("how the picture is laid on the border colour") @Nullable
        Compose compose)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Size margins = Given.margins(image, geometry == null ? null : geometry.with(null, null, 0, 0), width, height);
        Region bevels = Given.geometry(geometry, null, null, outer, inner).strips(image.size(), Gravity.NORTH_WEST);
        int outside = bevels.x();
        int inside = bevels.y();
        if (outside < 0 || inside < 0 || outside + inside > Math.min(margins.width(), margins.height())) {
            throw new IllegalArgumentException("an outer bevel of " + outside + " and an inner one of " + inside
                    + " do not fit in a frame of " + margins);
        }
        Color color = image.get(Keys.MATTE_COLOR, fill);
        Image layout = Layouts.ableToHold(image, color);
        if (image.hasAlpha()) {
            layout = Layouts.ableToHold(layout, image.get(Keys.BORDER_COLOR));
        }
        Image backdrop = layout.withPixels(moulding(layout, margins, outside, inside, color));
        return Backdrop.mount(image, backdrop, margins, compose);
    }

    /** The empty frame around an image with that layout. */
    private static Pixels moulding(Image image, Size margins, int outside, int inside, Color color) {
        Size size = Backdrop.around(image, margins);
        Bevel raised = new Bevel(new Region(size.width(), size.height(), 0, 0), new Size(outside, outside), 0);
        Region rebate = new Region(
                image.width() + 2 * inside,
                image.height() + 2 * inside,
                margins.width() - inside,
                margins.height() - inside);
        Bevel sunken = new Bevel(rebate, new Size(inside, inside), 0);
        float[] flat = Paint.samples(color, image);
        float[] behind = Paint.samples(image.get(Keys.BORDER_COLOR), image);
        float[][] faces = Arrays.stream(Bevel.Face.values())
                .map(face -> Paint.samples(lit(color, face), image))
                .toArray(float[][]::new);
        return Pixels.generate(
                image.shape().withSize(size.width(), size.height()).computed(), () -> (y, row) -> {
                    paint(row, 0, size.width(), flat);
                    if (y >= margins.height() && y < margins.height() + image.height()) {
                        paint(row, margins.width(), margins.width() + image.width(), behind);
                    }
                    raised.forEachRun(y, (face, from, to) -> paint(row, from, to, faces[face.ordinal()]));
                    // A sunken face is lit as the raised face opposite it is.
                    sunken.forEachRun(
                            y, (face, from, to) -> paint(row, from, to, faces[faces.length - 1 - face.ordinal()]));
                });
    }

    /** The colour of a raised face, mixed with white or black in PerlMagick's shares. */
    private static Color lit(Color color, Bevel.Face face) {
        return switch (face) {
            case TOP -> mixed(color, 1, 80 / 255.0);
            case LEFT -> mixed(color, 1, 125 / 255.0);
            case RIGHT -> mixed(color, 0, 120 / 255.0);
            case BOTTOM -> mixed(color, 0, 145 / 255.0);
        };
    }

    private static Color mixed(Color color, double level, double share) {
        return Color.rgb(
                        color.red() + share * (level - color.red()),
                        color.green() + share * (level - color.green()),
                        color.blue() + share * (level - color.blue()))
                .withAlpha(color.alpha());
    }

    private static void paint(float[][] row, int from, int to, float[] samples) {
        for (int c = 0; c < samples.length; c++) {
            Arrays.fill(row[c], from, to, samples[c]);
        }
    }
}
