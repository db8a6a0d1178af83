package org.polymagick.internal.operator.analysis;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Replaces each frame with one row that has a pixel for each of its colours. */
@Operator(option = "-unique-colors")
public record UniqueColors() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        ColorCensus census = ColorCensus.of(image.pixels());
        Shape shape = image.shape().withSize(census.size(), 1);
        int[] colors = census.inTreeOrder();
        float[][] row = shape.newRow();
        for (int c = 0; c < row.length; c++) {
            for (int x = 0; x < colors.length; x++) {
                row[c][x] = Samples.ofShort(census.level(colors[x], c));
            }
        }
        Raster.Builder builder = Raster.builder(shape);
        builder.write(0, row);
        return image.withMovedPixels(Pixels.of(builder.build())).with(Keys.PAGE, null);
    }
}
