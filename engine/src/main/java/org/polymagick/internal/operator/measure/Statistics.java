package org.polymagick.internal.operator.measure;

import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.statistics.ImageStatistics;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;

/**
 * Lists the depth, minimum, maximum, mean, standard deviation, kurtosis, skewness and entropy of red, green and blue,
 * and then of any black and alpha, for each frame. Levels run from 0 to 1.
 */
@Operator
public record Statistics() implements Measure<List<Number>> {
    @Override
    public List<Number> measure(List<Image> frames) {
        return frames.stream()
                .flatMap(image -> Listing.byChannel(
                        image, ImageStatistics.of(image.pixels()).channels()))
                .flatMap(channel -> Stream.<Number>of(
                        channel.depth(),
                        channel.minimum(),
                        channel.maximum(),
                        channel.mean(),
                        channel.deviation(),
                        channel.kurtosis(),
                        channel.skewness(),
                        channel.entropy()))
                .toList();
    }
}
