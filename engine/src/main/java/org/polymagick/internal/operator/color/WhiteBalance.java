package org.polymagick.internal.operator.color;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.PixelOperator;

/** Removes a colour cast, on the assumption that the scene is grey on average. */
@Operator(option = "-white-balance")
public record WhiteBalance() implements FrameOperator {
    /** The share of the cast that is taken off white. Darker pixels lose less, so it is more than all. */
    private static final float STRENGTH = 1.1f;

    @Override
    public Image apply(Image image) {
        return image.shape().colors() == 1 ? image : AsLab.revisiting(image, WhiteBalance::balanced);
    }

    private static Image balanced(Image lab) {
        List<LevelCounts> counts = LevelCounts.of(lab.pixels());
        float[] casts = {
            0, (float) (counts.get(1).mean() - 0.5), (float) (counts.get(2).mean() - 0.5)
        };
        PixelOperator correction = (row, shape) -> {
            for (int c = 1; c < 3; c++) {
                subtract(row[c], row[0], STRENGTH * casts[c], shape.width());
            }
        };
        return correction.apply(lab);
    }

    private static void subtract(float[] samples, float[] lightness, float cast, int count) {
        for (int x = 0; x < count; x++) {
            samples[x] -= cast * lightness[x];
        }
    }
}
