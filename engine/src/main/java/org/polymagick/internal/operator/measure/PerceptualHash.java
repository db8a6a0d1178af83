package org.polymagick.internal.operator.measure;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.compare.HuHash;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;

/**
 * Lists 42 numbers for each frame that change little with size, rotation or compression: seven each for red, hue, green,
 * chroma, blue and luma. Compare's metric PHASH compares two images by them.
 */
@Operator
public record PerceptualHash() implements Measure<List<Double>> {
    @Override
    public List<Double> measure(List<Image> frames) {
        return frames.stream()
                .flatMap(image -> HuHash.of(image).stream())
                .flatMap(List::stream)
                .toList();
    }
}
