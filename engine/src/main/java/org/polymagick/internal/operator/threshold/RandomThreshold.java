package org.polymagick.internal.operator.threshold;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;

/** Makes each sample full or empty by chance, so that areas keep their tone. The attribute seed fixes the result. */
@Operator(example = "low: '20%', high: '80%'")
public record RandomThreshold(
        @Param(value = "level below which a sample is always emptied", orElse = "0")
        Level low,

        @Param(value = "level above which a sample is always filled", orElse = "100%")
        Level high,

        @Param(value = "channels to change; by default not alpha", orElse = "Default")
        Channels channel)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        if (low.unit() > high.unit()) {
            throw new IllegalArgumentException("low, " + low + ", cannot be above high, " + high);
        }
        return Chance.each(frames, (frame, dice) -> dithered(ChannelChoice.prepare(frame, channel), dice));
    }

    private Image dithered(Image image, Dice dice) {
        boolean[] chosen = ChannelChoice.chosen(image.shape(), channel);
        float floor = Cutoffs.below(low);
        float ceiling = Cutoffs.above(high);
        int width = image.width();
        return image.withPixels(image.pixels().map(image.shape(), in -> {
            float[] limits = new float[width];
            return (y, row) -> {
                in.read(y, row);
                for (int c = 0; c < chosen.length; c++) {
                    if (chosen[c]) {
                        for (int x = 0; x < width; x++) {
                            limits[x] = dice.uniform(x, y, c);
                        }
                        cut(row[c], limits, floor, ceiling);
                    }
                }
            };
        }));
    }

    /** A limit that is held between the two levels decides all samples outside them alike. */
    private static void cut(float[] samples, float[] limits, float floor, float ceiling) {
        for (int x = 0; x < limits.length; x++) {
            samples[x] = Samples.clamp((samples[x] - Math.min(ceiling, Math.max(floor, limits[x]))) * Cutoffs.STEEP);
        }
    }
}
