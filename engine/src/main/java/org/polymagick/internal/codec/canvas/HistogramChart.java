package org.polymagick.internal.codec.canvas;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Depiction;
import org.polymagick.internal.codec.Format;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Spelling;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Geometry;

/**
 * A chart of how often each level of red, green and blue occurs, for writing: {@code histogram:chart.png}. Its comment
 * counts each colour of a picture that has at most 65536.
 */
@Format(names = "HISTOGRAM")
public final class HistogramChart implements Depiction {
    /** The size of the chart that histogram: writes. */
    @Attribute("histogram:size")
    public static final Key<Geometry> SIZE = Key.setting(Geometry.of(256, 200));

    /** Whether histogram: counts each colour in its comment; by default it does for up to 65536 of them. */
    @Attribute("histogram:unique-colors")
    public static final Key<Boolean> UNIQUE_COLORS = Key.setting(null);

    private static final int MOST_LISTED = 65536;

    @Override
    public List<Image> depict(List<Image> frames) {
        return frames.stream().map(HistogramChart::chart).toList();
    }

    private static Image chart(Image frame) {
        Geometry size = frame.get(SIZE);
        Shape shape = new Shape((int) size.width(256), (int) size.height(200), 3, false, SampleType.BYTE);
        Image rgb = Layouts.inSpace(frame, Colorspace.SRGB);
        long[][] counts = LevelCounts.of(rgb.pixels()).stream()
                .limit(3)
                .map(channel -> channel.inBins(shape.width()))
                .toArray(long[][]::new);
        long most = Arrays.stream(counts).flatMapToLong(Arrays::stream).max().orElseThrow();
        Pixels bars = Pixels.generate(shape, () -> (y, row) -> {
            for (int c = 0; c < counts.length; c++) {
                for (int x = 0; x < shape.width(); x++) {
                    row[c][x] = counts[c][x] * shape.height() > most * (shape.height() - 1 - y) ? 1 : 0;
                }
            }
        });
        return Image.of(bars)
                .withAttributes(frame.attributes().settings())
                .with(Keys.SCENE, frame.get(Keys.SCENE))
                .with(Keys.FORMAT, "MIFF")
                .withProperty("comment", listing(rgb));
    }

    private static @Nullable String listing(Image image) {
        Pixels rgb = image.pixels();
        Boolean wanted = image.find(UNIQUE_COLORS);
        if (wanted == null ? ColorCensus.count(rgb) > MOST_LISTED : !wanted) {
            return null;
        }
        ColorCensus census = ColorCensus.of(rgb);
        StringBuilder text = new StringBuilder();
        for (int color : census.inTreeOrder()) {
            int[] bytes = IntStream.range(0, rgb.shape().channels())
                    .map(c -> Samples.toByte(Samples.ofShort(census.level(color, c))))
                    .toArray();
            String levels = Arrays.stream(bytes).mapToObj(Integer::toString).collect(Collectors.joining(","));
            String hex = Arrays.stream(bytes)
                    .mapToObj(level -> HexFormat.of().withUpperCase().toHexDigits((byte) level))
                    .collect(Collectors.joining());
            float[] samples = new float[bytes.length];
            for (int c = 0; c < samples.length; c++) {
                samples[c] = Samples.ofShort(257 * bytes[c]);
            }
            text.append(String.format(Locale.ROOT, "%10d: (%s) #%s ", census.pixels(color), levels, hex))
                    .append(Spelling.of(samples, image, true))
                    .append('\n');
        }
        return text.toString();
    }
}
