package org.polymagick.internal.operator.measure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.compare.ImagePair;
import org.polymagick.internal.kernel.compare.SubimageSearch;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;
import org.polymagick.value.Metric;
import org.polymagick.value.Region;

/**
 * Finds a smaller image in the first frame, and lists its x, its y and the distortion there. The place is that of the
 * least squared error, or for the metric NCC that of the best correlation, which ignores brightness and contrast.
 */
@Operator(example = "image: logo")
public record Similarity(
        @Param("the image to look for") Image image,

        @Param(value = "how to measure the distortion", orElse = "RMSE")
        Metric metric,

        @Param("distance within which pixels count as equal, for AE") @Nullable
        Level fuzz)
        implements Measure<List<Number>> {
    @Override
    public List<Number> measure(List<Image> frames) {
        ImagePair pair = ImagePair.alike(frames.get(0), image);
        Image scene = pair.first();
        Region place = SubimageSearch.best(pair, metric == Metric.NCC);
        Image found = scene.withMovedPixels(Window.of(scene.pixels(), place));
        Comparison comparison = new Comparison(found, pair.second(), Channels.DEFAULT, scene.get(Keys.FUZZ, fuzz));
        return List.of(place.x(), place.y(), comparison.distortion(metric));
    }
}
