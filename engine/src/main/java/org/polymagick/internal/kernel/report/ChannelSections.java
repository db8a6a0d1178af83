package org.polymagick.internal.kernel.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compare.HuHash;
import org.polymagick.internal.kernel.statistics.ChannelMoments;
import org.polymagick.internal.kernel.statistics.ImageStatistics;
import org.polymagick.internal.kernel.statistics.Summary;
import org.polymagick.internal.kernel.statistics.TextureFeatures;
import org.polymagick.internal.text.Decimals;

/** The parts of a description that go through an image's channels. Levels are on the scale of its depth. */
final class ChannelSections {
    /** The power of the levels' scale that each invariant moment falls with. */
    private static final int[] INVARIANT_POWERS = {1, 2, 3, 3, 6, 4, 6, 4};

    private final Image image;
    private final Outline out;
    private final double scale;
    private final List<String> names;

    ChannelSections(Image image, Outline out) {
        this.image = image;
        this.out = out;
        this.scale = (1 << Math.min(Short.SIZE, image.get(Keys.DEPTH))) - 1;
        this.names = namesOf(image);
    }

    static List<String> namesOf(Image image) {
        List<String> names = new ArrayList<>(
                switch (image.colorspace()) {
                    case SRGB, RGB, ADOBE98, DISPLAY_P3, PRO_PHOTO -> List.of("Red", "Green", "Blue");
                    case CMYK -> List.of("Cyan", "Magenta", "Yellow", "Black");
                    default ->
                        image.shape().colors() == 1 ? List.of("Gray") : List.of("Channel 0", "Channel 1", "Channel 2");
                });
        if (image.hasAlpha()) {
            names.add("Alpha");
        }
        return names;
    }

    private <T> void eachChannel(List<T> values, Consumer<T> body) {
        for (int c = 0; c < names.size(); c++) {
            T value = values.get(c);
            out.section(names.get(c), () -> body.accept(value));
        }
    }

    void statistics() {
        ImageStatistics statistics = ImageStatistics.of(image.pixels());
        out.section("Channel depth", () -> {
            for (int c = 0; c < names.size(); c++) {
                out.entry(
                        names.get(c).toLowerCase(Locale.ROOT),
                        statistics.channels().get(c).depth() + "-bit");
            }
        });
        out.section("Channel statistics", () -> {
            out.entry("Pixels", image.area());
            eachChannel(statistics.channels(), this::summary);
        });
        if (image.shape().colors() > 1) {
            out.section("Image statistics", () -> out.section("Overall", () -> summary(statistics.overall())));
        }
    }

    private void summary(Summary summary) {
        out.entry("min", Math.round(summary.minimum() * scale) + "  (" + Decimals.brief(summary.minimum()) + ")");
        out.entry("max", Math.round(summary.maximum() * scale) + " (" + Decimals.brief(summary.maximum()) + ")");
        out.entry("mean", scaled(summary.mean(), 1));
        out.entry("median", scaled(summary.median(), 1));
        out.entry("standard deviation", scaled(summary.deviation(), 1));
        out.entry("kurtosis", summary.kurtosis());
        out.entry("skewness", summary.skewness());
        out.entry("entropy", summary.entropy());
    }

    private String scaled(double unit, int power) {
        return Decimals.brief(unit * Math.pow(scale, power)) + " (" + Decimals.brief(unit) + ")";
    }

    void moments() {
        out.section("Channel moments", () -> eachChannel(ChannelMoments.of(image.pixels()), this::momentsOf));
        List<List<Double>> hash = HuHash.of(image);
        List<String> pairs = List.of("Red, Hue", "Green, Chroma", "Blue, Luma");
        out.section("Channel perceptual hash", () -> {
            for (int c = 0; c < pairs.size(); c++) {
                List<Double> values = hash.get(c);
                out.section(pairs.get(c), () -> {
                    for (int i = 0; i < HuHash.MOMENTS; i++) {
                        out.entry("PH" + (i + 1), Outline.joined(", ", values.get(i), values.get(HuHash.MOMENTS + i)));
                    }
                });
            }
        });
    }

    private void momentsOf(ChannelMoments moments) {
        out.entry("Centroid", Outline.joined(",", moments.x(), moments.y()));
        out.entry("Ellipse Semi-Major/Minor axis", Outline.joined(",", moments.major(), moments.minor()));
        out.entry("Ellipse angle", moments.angle());
        out.entry("Ellipse eccentricity", moments.eccentricity());
        out.entry("Ellipse intensity", scaled(moments.intensity(), 1));
        for (int i = 0; i < INVARIANT_POWERS.length; i++) {
            out.entry("I" + (i + 1), scaled(moments.invariants().get(i), -INVARIANT_POWERS[i]));
        }
    }

    void features(int distance) {
        out.section(
                "Channel features (horizontal, vertical, left and right diagonals, average)",
                () -> eachChannel(TextureFeatures.of(image.pixels(), distance), this::featuresOf));
    }

    private void featuresOf(List<List<Double>> directions) {
        for (int i = 0; i < TextureFeatures.NAMES.size(); i++) {
            int feature = i;
            double[] values =
                    directions.stream().mapToDouble(all -> all.get(feature)).toArray();
            String mean = Decimals.brief(Arrays.stream(values).average().orElseThrow());
            out.section(TextureFeatures.NAMES.get(i), () -> out.line(Outline.joined(", ", values) + ", " + mean));
        }
    }
}
