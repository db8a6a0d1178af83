package org.polymagick.internal.kernel.fx;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.statistics.ImageStatistics;
import org.polymagick.internal.kernel.statistics.Summary;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;

/** The numbers that describe a whole frame. */
final class Facts {

    private static final Map<String, ToDoubleFunction<Image>> PROPERTIES = Map.ofEntries(
            entry("w", Image::width),
            entry("h", Image::height),
            entry("z", image -> image.get(Keys.DEPTH)),
            entry("depth", image -> image.get(Keys.DEPTH)),
            entry("extent", image -> image.get(Keys.FILE_SIZE).doubleValue()),
            entry("quality", image -> Objects.requireNonNullElse(image.quality(), 0)),
            entry("page.width", image -> image.page().width()),
            entry("page.height", image -> image.page().height()),
            entry("page.x", image -> image.page().x()),
            entry("page.y", image -> image.page().y()),
            entry("resolution.x", image -> image.density().x()),
            entry("resolution.y", image -> image.density().y()),
            entry("printsize.x", image -> image.width() / image.density().x()),
            entry("printsize.y", image -> image.height() / image.density().y()));

    private static final Map<String, ToDoubleFunction<Summary>> STATISTICS = Map.of(
            "mean", Summary::mean,
            "median", Summary::median,
            "minima", Summary::minimum,
            "maxima", Summary::maximum,
            "standard_deviation", Summary::deviation,
            "skewness", Summary::skewness,
            "kurtosis", Summary::kurtosis,
            "entropy", Summary::entropy);

    private static final Set<String> NAMES = Stream.concat(PROPERTIES.keySet().stream(), STATISTICS.keySet().stream())
            .collect(Collectors.toUnmodifiableSet());

    private Facts() {}

    /**
     * One of them.
     *
     * @param aspect what a statistic is of, or null for the channel that is being computed
     */
    record Fact(
            Token start, Node frame, String name, @Nullable Aspect aspect) implements Node {
        @Override
        public Step compile(Compilation compilation) {
            return compilation.inFrame(start, frame, index -> {
                Image image = compilation.scene().frames().get(index);
                ToDoubleFunction<Summary> statistic = STATISTICS.get(name);
                return new Step.Constant(
                        statistic != null
                                ? statistic.applyAsDouble(summary(image, compilation))
                                : Objects.requireNonNull(PROPERTIES.get(name)).applyAsDouble(image));
            });
        }

        private Summary summary(Image image, Compilation compilation) {
            if (aspect == null && compilation.isOverall()) {
                return ImageStatistics.of(image.pixels()).overall();
            }
            Aspect wanted = aspect != null
                    ? aspect
                    : compilation.aspectOfColor(image.shape().colors() == 1);
            int channel = wanted.channelIn(image.shape());
            return channel >= 0
                    ? ImageStatistics.of(image.pixels()).channels().get(channel)
                    : ImageStatistics.of(plane(image, wanted)).overall();
        }
    }

    static Set<String> names() {
        return NAMES;
    }

    static boolean isStatistic(String name) {
        return STATISTICS.containsKey(name);
    }

    private static Pixels plane(Image image, Aspect aspect) {
        Shape shape = image.shape();
        Aspect.Reader reader = aspect.reader(shape, image.get(Intensities.METHOD));
        return image.pixels().map(shape.withColors(1).withAlpha(false).computed(), input -> {
            float[][] pixels = shape.newRow();
            double[] values = new double[shape.width()];
            return (y, row) -> {
                input.read(y, pixels);
                reader.read(pixels, row[0], values, values.length);
                for (int x = 0; x < values.length; x++) {
                    row[0][x] = (float) values[x];
                }
            };
        });
    }
}
