package org.polymagick.internal.operator.measure;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.statistics.TextureFeatures;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/**
 * Lists Haralick's fourteen measures of texture for each channel, horizontally, then vertically, then along both
 * diagonals: angular second moment, contrast, correlation, variance, inverse difference moment, sum average, sum
 * variance, sum entropy, entropy, difference variance, difference entropy, two information measures of correlation, and
 * the maximal correlation coefficient.
 */
@Operator(example = "1")
public record Features(
        @Param(value = "pixels between the neighbours that are compared", orElse = "1", min = 1)
        int distance) implements Measure<List<Double>> {
    @Override
    public List<Double> measure(List<Image> frames) {
        List<Double> numbers = new ArrayList<>();
        for (Image image : frames) {
            List<List<List<Double>>> channels = TextureFeatures.of(image.pixels(), distance);
            for (int d = 0; d < channels.get(0).size(); d++) {
                int direction = d;
                Listing.byChannel(image, channels).forEach(channel -> numbers.addAll(channel.get(direction)));
            }
        }
        return numbers;
    }
}
