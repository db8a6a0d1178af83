package org.polymagick.internal.operator.measure;

import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.statistics.ChannelMoments;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;

/**
 * Lists fifteen numbers for each channel of each frame: the centroid's x and y; the major and minor half-axes, angle,
 * eccentricity and intensity of the equivalent ellipse; and the invariant moments I1 to I8, for levels of 0 to 1.
 */
@Operator
public record Moments() implements Measure<List<Double>> {
    @Override
    public List<Double> measure(List<Image> frames) {
        return frames.stream()
                .flatMap(image -> Listing.byChannel(image, ChannelMoments.of(image.pixels())))
                .flatMap(channel -> Stream.concat(
                        Stream.of(
                                channel.x(),
                                channel.y(),
                                channel.major(),
                                channel.minor(),
                                channel.angle(),
                                channel.eccentricity(),
                                channel.intensity()),
                        channel.invariants().stream()))
                .toList();
    }
}
