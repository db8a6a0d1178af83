package org.polymagick.internal.operator.quantize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.quantize.Search;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.DitherMethod;

/** Gathers the colours into clusters by k-means, and gives each pixel the mean of its cluster. Nothing is dithered. */
@Operator(option = "-kmeans geometry", example = "colors: 5")
public record Kmeans(
        @Param("colors x iterations + tolerance") @Nullable Numbers geometry,
        @Param("number of clusters") @Nullable Integer colors,
        @Param("most rounds; by default 300") @Nullable Integer iterations,

        @Param("share of the squared error that a round must remove for another to follow; by default 0.0001") @Nullable
        Double tolerance)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 3, "colors x iterations + tolerance");
        double clusters = numbers.get(0, colors, 0);
        double rounds = numbers.get(1, iterations, 300);
        double gain = numbers.get(2, tolerance, 0.0001);
        if (clusters < 1 || clusters > Reducer.MOST_COLORS) {
            throw new IllegalArgumentException("give a number of colors from 1 to " + Reducer.MOST_COLORS);
        } else if (rounds < 0 || gain < 0) {
            throw new IllegalArgumentException("iterations and tolerance cannot be negative");
        }
        Search search = new Search(Search.USUAL.bits(), (int) rounds, gain);
        return new Reducer((int) clusters, search, null, DitherMethod.NONE)
                .apply(List.of(image))
                .get(0);
    }
}
