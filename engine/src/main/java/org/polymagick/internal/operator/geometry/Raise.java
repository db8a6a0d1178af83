package org.polymagick.internal.operator.geometry;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.relief.Bevel;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Geometry;
import org.polymagick.value.Size;

/** Lightens and darkens the picture's edges, so that it looks like a raised or a pressed button. */
@Operator(
        option = {"-raise geometry", "+raise geometry raise=false"},
        example = "geometry: '6x6'")
public record Raise(
        @Param("thickness of the edges, such as 6 or 6x4") @Nullable
        Geometry geometry,

        @Param(value = "thickness at the sides", min = 0) @Nullable
        Integer width,

        @Param(value = "thickness at the top and the bottom", min = 0) @Nullable
        Integer height,

        @Param(value = "whether the button is raised, and not pressed", orElse = "true")
        boolean raise)
        implements CanvasOperator {

    // PerlMagick's shares of white or black.
    private static final float LEVEL_FACE = 120 / 255f;
    private static final float SIDE_FACE = 65 / 255f;

    @Override
    public Image apply(Image image) {
        Size edges = Given.margins(image, geometry, width, height);
        if (2L * edges.width() >= image.width() || 2L * edges.height() >= image.height()) {
            Fault.OPTION.warn("edges of " + edges + " do not fit in the " + image.size() + " image");
            return image;
        }
        Shape shape = image.shape().computed();
        Bevel bevel = new Bevel(shape.bounds(), edges, 1);
        float[] upper = Paint.samples(raise ? Color.WHITE : Color.BLACK, image);
        float[] lower = Paint.samples(raise ? Color.BLACK : Color.WHITE, image);
        return image.withPixels(image.pixels().map(shape, in -> (y, row) -> {
            in.read(y, row);
            bevel.forEachRun(y, (face, from, to) -> {
                float[] toward = face == Bevel.Face.TOP || face == Bevel.Face.LEFT ? upper : lower;
                float share = face == Bevel.Face.TOP || face == Bevel.Face.BOTTOM ? LEVEL_FACE : SIDE_FACE;
                for (int c = 0; c < shape.colors(); c++) {
                    mix(row[c], from, to, toward[c], share);
                }
            });
        }));
    }

    private static void mix(float[] samples, int from, int to, float level, float share) {
        for (int x = from; x < to; x++) {
            samples[x] += share * (level - samples[x]);
        }
    }
}
