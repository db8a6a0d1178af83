package org.polymagick.internal.operator.color;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Intensity;

/** Grades the picture by the slope, offset, power and saturation of an ASC colour decision list. */
@Operator(example = "new File('grade.ccc').text")
public record ColorDecisionList(
        @Param("the XML of a colour correction; of a collection, the first is used")
        String colorCorrectionCollection) implements FrameOperator {

    @Override
    public Image apply(Image image) {
        ColorCorrection grade = ColorCorrection.read(colorCorrectionCollection);
        float[][] tables = {grade.table(0), grade.table(1), grade.table(2)};
        float saturation = grade.saturation();
        return AsRgb.coloring(
                image,
                rgb -> rgb.withPixels(rgb.pixels().map(rgb.shape().computed(), in -> {
                    float[] luma = new float[rgb.width()];
                    return (y, row) -> {
                        in.read(y, row);
                        // PerlMagick takes the luma before the curves; the ASC takes it after.
                        Intensities.row(Intensity.REC709_LUMA, row, luma, luma.length);
                        for (int c = 0; c < tables.length; c++) {
                            Samples.round(row[c], luma.length, SampleType.SHORT);
                            grade(row[c], tables[c], luma, saturation);
                        }
                    };
                })));
    }

    private static void grade(float[] samples, float[] table, float[] luma, float saturation) {
        for (int x = 0; x < luma.length; x++) {
            samples[x] = luma[x] + saturation * (table[Samples.toShort(samples[x])] - luma[x]);
        }
    }
}
