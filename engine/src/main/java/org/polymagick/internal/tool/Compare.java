package org.polymagick.internal.tool;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.polymagick.internal.argv.CommandLine;
import org.polymagick.internal.argv.InertOption;
import org.polymagick.internal.argv.Options;
import org.polymagick.internal.argv.Session;
import org.polymagick.internal.argv.SettingOption;
import org.polymagick.internal.attribute.Preferences;
import org.polymagick.internal.catalog.FrameHolder;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compare.Comparison;
import org.polymagick.internal.kernel.compare.ImagePair;
import org.polymagick.internal.kernel.compare.SubimageSearch;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Level;
import org.polymagick.value.Metric;
import org.polymagick.value.Region;

/** {@code compare}. It ends with 0 for images that match, 1 for those that do not, and 2 after an error. */
final class Compare implements Tool {
    private static final Set<Metric> SCALED = EnumSet.of(Metric.FUZZ, Metric.MAE, Metric.MSE, Metric.PAE, Metric.RMSE);

    @Override
    public String synopsis() {
        return "[option…] image other output";
    }

    @Override
    public String help() {
        return "Makes a picture of where two images differ, and prints the distortion by -metric on standard error.";
    }

    @Override
    public Options options() {
        return Options.COMMON
                .with(SettingOption.noted(
                        "subimage-search", "Finds the second image in the first, and compares it there."))
                .with(SettingOption.noted("dissimilarity-threshold rmse", "Fails a search whose best match is worse."))
                .with(List.of(new InertOption("-similarity-threshold rmse", "the search always finds the best match")));
    }

    @Override
    public int failureStatus() {
        return 2;
    }

    @Override
    public void run(CommandLine line, Report report) {
        Convert.run(line, session -> report.conclude(compare(session) ? 0 : 1));
    }

    /** Leaves the picture of the differences in the session, and returns whether there are none. */
    private static boolean compare(Session session) {
        List<Image> frames = session.frames(2);
        Image first = frames.get(0);
        // Of two animations, the first frames are compared.
        Image second = frames.stream()
                .filter(frame -> !frame.get(Keys.FILENAME).equals(frames.get(0).get(Keys.FILENAME)))
                .findFirst()
                .orElse(frames.get(1));
        String named = session.given("metric");
        Metric metric = named == null
                ? Metric.RMSE
                : ValueTypes.keyword(Metric.values()).convert(named);
        String place = "";
        if (session.has("subimage-search")) {
            Region found = search(first, second, metric);
            first = first.withMovedPixels(Window.of(first.pixels(), found)).with(Keys.PAGE, null);
            place = " @ " + found.x() + "," + found.y();
        }
        Channels channels = Channels.parse(Objects.requireNonNullElse(session.given("channel"), "Default"));
        Comparison comparison = new Comparison(first, second, channels, first.get(Keys.FUZZ));
        String threshold = session.given("dissimilarity-threshold");
        if (threshold != null && comparison.distortion(Metric.RMSE) > Decimals.parse(threshold)) {
            throw new IllegalArgumentException("the images are too dissimilar for a threshold of " + threshold);
        }
        int digits = first.get(Preferences.PRECISION);
        if (named != null) {
            String all = figures(comparison, metric, digits);
            System.err.print(
                    session.has("verbose")
                            ? byChannel(first, second, metric) + "    all: " + all + place + "\n"
                            : all + place);
        }
        session.replace(List.of(first));
        session.operateOnChannels("Compare", Map.of("image", (FrameHolder) () -> List.of(second), "metric", metric));
        return comparison.errors().pixels() == 0;
    }

    private static Region search(Image picture, Image part, Metric metric) {
        if (part.width() > picture.width() || part.height() > picture.height()) {
            throw new IllegalArgumentException(
                    "an image of " + part.size() + " cannot lie in one of " + picture.size());
        }
        return SubimageSearch.best(ImagePair.alike(picture, part), metric == Metric.NCC);
    }

    private static String byChannel(Image first, Image second, Metric metric) {
        List<String> names = new ArrayList<>(
                first.colorspace() == Colorspace.CMYK
                        ? List.of("cyan", "magenta", "yellow", "black")
                        : first.shape().colors() + second.shape().colors() == 2
                                ? List.of("gray")
                                : List.of("red", "green", "blue"));
        names.addAll(first.hasAlpha() || second.hasAlpha() ? List.of("alpha") : List.of());
        StringBuilder text = new StringBuilder(
                "Image: " + first.get(Keys.FILENAME) + "\n  Channel distortion: " + metric.keyword() + "\n");
        for (String name : names) {
            Comparison one = new Comparison(first, second, Channels.parse(name), first.get(Keys.FUZZ));
            text.append("    " + name + ": " + figures(one, metric, first.get(Preferences.PRECISION)) + "\n");
        }
        return text.toString();
    }

    /** An error of levels is given in the quantum range and then from 0 to 1. */
    private static String figures(Comparison comparison, Metric metric, int digits) {
        double distortion = comparison.distortion(metric);
        if (metric == Metric.MEPP) {
            Shape shape = comparison.first().shape();
            double total = distortion * Level.QUANTUM * shape.width() * shape.height() * shape.channels();
            return number(total, digits) + " (" + number(comparison.errors().meanSquared(), digits) + ", "
                    + number(comparison.errors().peak(), digits) + ")";
        }
        return SCALED.contains(metric)
                ? number(distortion * Level.QUANTUM, digits) + " (" + number(distortion, digits) + ")"
                : number(distortion, digits);
    }

    private static String number(double value, int digits) {
        return Double.isInfinite(value) ? "inf" : Decimals.brief(value, digits);
    }
}
