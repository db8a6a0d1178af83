package org.polymagick.internal.kernel.raster;

import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.value.Color;

/** One colour everywhere. */
record SolidInk(Color color) implements Ink {
    @Override
    public boolean isGray() {
        return color.isGray();
    }

    @Override
    public boolean isInvisible() {
        return color.alpha() == 0;
    }

    @Override
    public Flow on(Image image) {
        float[] samples = Paint.samplesWithAlpha(color, image);
        return (x, y, count, row) -> {
            for (int c = 0; c < samples.length; c++) {
                Arrays.fill(row[c], 0, count, samples[c]);
            }
        };
    }
}
