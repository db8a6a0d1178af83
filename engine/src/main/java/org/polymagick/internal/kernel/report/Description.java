package org.polymagick.internal.kernel.report;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.metadata.ExifFields;
import org.polymagick.internal.kernel.metadata.Fields;
import org.polymagick.internal.kernel.metadata.IccFields;
import org.polymagick.internal.kernel.statistics.ColorCensus;
import org.polymagick.internal.kernel.statistics.Digest;
import org.polymagick.internal.kernel.statistics.ImageStatistics;
import org.polymagick.internal.kernel.statistics.ImageTypes;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Region;

/**
 * Describes a frame in the layout of ImageMagick's {@code identify -verbose}. It holds no times, so the same image
 * always gives the same text.
 *
 * @param features the distance at which to measure texture, or 0 not to
 * @param moments whether to add moments and the perceptual hash
 * @param unique whether to give the number of colours when they are too many to list
 */
public record Description(int features, boolean moments, boolean unique) {
    private static final int MOST_LISTED = 1024;

    public String of(ListedImage frame) {
        Image image = frame.image();
        Outline out = new Outline();
        out.section("Image", () -> {
            heading(image, out);
            ChannelSections channels = new ChannelSections(image, out);
            channels.statistics();
            if (moments) {
                channels.moments();
            }
            if (features > 0) {
                channels.features(features);
            }
            colors(image, out);
            settings(frame, out);
            metadata(image, out);
        });
        return out.toString();
    }

    private static void heading(Image image, Outline out) {
        Density density = image.find(Keys.DENSITY);
        int depth = image.get(Keys.DEPTH);
        int needed = ImageStatistics.of(image.pixels()).depth();
        out.entry("Filename", image.get(Keys.FILENAME));
        out.entry("Format", image.get(Keys.FORMAT));
        out.entry("Class", ImageTypes.storageClass(image));
        out.entry("Geometry", image.place());
        if (density != null) {
            out.entry("Resolution", Outline.joined("x", density.x(), density.y()));
            out.entry("Print size", Outline.joined("x", image.width() / density.x(), image.height() / density.y()));
        }
        out.entry("Units", image.get(Keys.UNITS));
        out.entry("Colorspace", image.colorspace());
        out.entry("Type", ImageTypes.of(image));
        out.entry("Endianness", Objects.<Object>requireNonNullElse(image.find(Keys.ENDIAN), "Undefined"));
        out.entry("Depth", (needed == depth ? "" : depth + "/") + needed + "-bit");
    }

    private void colors(Image image, Outline out) {
        int count = ColorCensus.count(image.pixels());
        out.entry("Colors", unique || count <= MOST_LISTED ? count : null);
        if (count <= MOST_LISTED) {
            ColorCensus census = ColorCensus.of(image.pixels());
            out.section("Histogram", () -> {
                float[] samples = new float[image.shape().channels()];
                for (int color : census.inTreeOrder()) {
                    for (int c = 0; c < samples.length; c++) {
                        samples[c] = Samples.ofShort(census.level(color, c));
                    }
                    out.entry(Long.toString(census.pixels(color)), spelt(Paint.color(samples, image), image));
                }
            });
        }
        List<Color> colormap = image.find(Keys.COLORMAP);
        if (colormap != null) {
            out.entry("Colormap entries", colormap.size());
            out.section("Colormap", () -> {
                for (int i = 0; i < colormap.size(); i++) {
                    out.entry(Integer.toString(i), spelt(colormap.get(i), image));
                }
            });
        }
    }

    /** As levels, as hexadecimal digits and by name. */
    private static String spelt(Color color, Image image) {
        int digits = image.get(Keys.DEPTH) > Byte.SIZE ? 4 : 2;
        double[] colors = color.isCmyk() ? color.inks() : new double[] {color.red(), color.green(), color.blue()};
        StringJoiner levels = new StringJoiner(",", "(", ")");
        StringBuilder hex = new StringBuilder("#");
        for (int c = 0; c < colors.length + (image.hasAlpha() ? 1 : 0); c++) {
            double level = (c < colors.length ? colors[c] : color.alpha()) * ((1 << (4 * digits)) - 1);
            levels.add(Decimals.brief(level));
            hex.append(HexFormat.of().withUpperCase().toHexDigits(Math.round(level), digits));
        }
        return levels + " " + hex + " " + color;
    }

    private static void settings(ListedImage frame, Outline out) {
        Image image = frame.image();
        Region page = image.page();

        out.entry("Background color", image.get(Keys.BACKGROUND));
        out.entry("Border color", image.get(Keys.BORDER_COLOR));
        out.entry("Matte color", image.get(Keys.MATTE_COLOR));
        out.entry("Interlace", image.get(Keys.SOURCE_INTERLACE, image.find(Keys.INTERLACE)));
        out.entry("Intensity", image.get(Intensities.METHOD));
        out.entry("Compose", image.get(Compositor.COMPOSE));
        out.entry("Page geometry", page);
        if (page.x() != 0 || page.y() != 0) {
            out.entry("Origin geometry", String.format(Locale.ROOT, "%+d%+d", page.x(), page.y()));
        }
        out.entry("Dispose", image.get(Keys.DISPOSE));
        out.entry("Delay", image.get(Keys.DELAY) > 0 ? image.get(Keys.DELAY) + "x100" : null);
        out.entry("Iterations", image.get(Keys.ITERATIONS));
        out.entry(
                "Scene",
                frame.frames().size() > 1
                        ? frame.index() + " of " + frame.frames().size()
                        : null);
        out.entry("Compression", image.get(Keys.SOURCE_COMPRESSION, image.find(Keys.COMPRESSION)));
        out.entry("Quality", image.quality());
        out.entry("Orientation", image.get(Keys.ORIENTATION));
    }

    static SortedMap<String, String> propertiesOf(Image image) {
        SortedMap<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        ExifFields.of(image).forEach((name, value) -> all.put("exif:" + name, value));
        IccFields.of(image).forEach((name, value) -> all.put("icc:" + name, value));
        Fields.IPTC.readableOf(image).forEach((name, value) -> all.put("iptc:" + name, value));
        Fields.XMP.readableOf(image).forEach((name, value) -> all.put(name.replaceFirst("^exif:", "xmp:"), value));
        all.putAll(image.get(Keys.PROPERTIES));
        all.put("signature", Digest.of(image.pixels()));
        return all;
    }

    private static void metadata(Image image, Outline out) {
        SortedMap<String, byte[]> profiles = image.get(Keys.PROFILES);
        out.section("Properties", () -> propertiesOf(image).forEach(out::entry));
        if (!profiles.isEmpty()) {
            out.section(
                    "Profiles",
                    () -> profiles.forEach((name, block) -> out.entry("Profile-" + name, block.length + " bytes")));
        }
        out.entry("Filesize", image.get(Keys.FILE_SIZE) + "B");
        out.entry("Number pixels", image.area());
    }
}
