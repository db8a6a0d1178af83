package org.polymagick.internal.operator.pixels;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.exchange.ChannelMap;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Channels;
import org.polymagick.value.Geometry;
import org.polymagick.value.Gravity;
import org.polymagick.value.Level;
import org.polymagick.value.Region;

/** The rectangle that a pixel method's parameters name. */
final class Rectangle {
    private Rectangle() {}

    /** Without a width it runs to the right edge; without a height it is one row, as in PerlMagick. */
    static Region of(
            @Nullable Geometry geometry,
            @Nullable Integer width,
            @Nullable Integer height,
            @Nullable Integer x,
            @Nullable Integer y,
            Image image) {
        Geometry given = Objects.requireNonNullElse(geometry, Geometry.EMPTY).with(width, height, x, y);
        Region region = given.region(image.size(), Gravity.NORTH_WEST);
        return new Region(
                given.width(0) > 0 ? region.width() : Math.max(1, image.width() - region.x()),
                given.height(0) > 0 || given.has(Geometry.Flag.PERCENT) ? region.height() : 1,
                region.x(),
                region.y());
    }

    /** One pixel. */
    static Region point(@Nullable Geometry geometry, @Nullable Integer x, @Nullable Integer y, Image image) {
        if (geometry != null && (geometry.width(1) > 1 || geometry.height(1) > 1)) {
            throw new IllegalArgumentException(
                    "the geometry of one pixel is an offset, such as +10+5, not '" + geometry + "'");
        }
        return of(geometry, 1, 1, x, y, image);
    }

    /** The map of the chosen channels; by default, of all that the image has. */
    static ChannelMap mapOf(Channels channels, Image image) {
        String all = ChannelMap.of(null, image).letters();
        if (channels.isDefault()) {
            return new ChannelMap(all);
        }
        StringBuilder letters = new StringBuilder();
        for (int c = 0; c < Math.max(3, image.shape().colors()); c++) {
            letters.append(channels.hasColor(c) ? all.substring(c, c + 1) : "");
        }
        letters.append(channels.hasAlpha() && (image.hasAlpha() || !channels.equals(Channels.ALL)) ? "A" : "");
        if (letters.isEmpty()) {
            throw new IllegalArgumentException("the image has no channel " + channels);
        }
        return new ChannelMap(letters.toString());
    }

    /** Samples as scripts get them: from 0 to 1, or as whole numbers to 65535. */
    static List<Number> numbers(float[] samples, boolean normalize) {
        Job.current().limits().checkMemory(24L * samples.length, "a list of " + samples.length + " numbers");
        List<Number> numbers = new ArrayList<>(samples.length);
        for (float sample : samples) {
            boolean whole = sample == Samples.ofShort(Samples.toShort(sample));
            double unit = whole ? Samples.toShort(sample) / (double) Level.QUANTUM : sample;
            numbers.add(normalize ? (Number) unit : (Number) Math.round(sample * Level.QUANTUM));
        }
        return numbers;
    }

    static List<Image> withFirst(List<Image> frames, Image first) {
        List<Image> changed = new ArrayList<>(frames);
        changed.set(0, first);
        return changed;
    }
}
