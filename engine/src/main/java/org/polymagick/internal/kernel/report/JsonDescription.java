package org.polymagick.internal.kernel.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.polymagick.internal.image.Colorimetry;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.statistics.ImageStatistics;
import org.polymagick.internal.kernel.statistics.ImageTypes;
import org.polymagick.internal.kernel.statistics.Summary;
import org.polymagick.value.Color;
import org.polymagick.value.Density;
import org.polymagick.value.Region;

/** Describes frames with the layout and names of ImageMagick's {@code json:}. Like {@link Description}, it has no times. */
public final class JsonDescription {
    private final Image image;
    private final Json out = new Json();

    /** The level that stands for 1 at the image's depth. */
    private final int top;

    private JsonDescription(Image image) {
        this.image = image;
        this.top = image.get(Keys.DEPTH) > Byte.SIZE ? 0xFFFF : 0xFF;
    }

    /** An array with an object for each frame. {@code format} gives the members that describe a frame's format. */
    public static String of(List<Image> frames, Function<Image, Map<String, String>> format) {
        List<Json> described = new ArrayList<>();
        for (Image frame : frames) {
            JsonDescription description = new JsonDescription(frame);
            description.heading(format.apply(frame));
            description.statistics();
            description.colors();
            description.settings(frames.size());
            description.metadata();
            described.add(new Json().with("version", "1.0").with("image", description.out));
        }
        return Json.text(described) + "\n";
    }

    private void heading(Map<String, String> format) {
        out.with("name", image.get(Keys.FILENAME)).with("format", image.get(Keys.FORMAT));
        new TreeMap<>(format).forEach(out::with);
        out.with("class", ImageTypes.storageClass(image)).with("geometry", region(image.place()));
        Density density = image.find(Keys.DENSITY);
        if (density != null) {
            out.with("resolution", point(density.x(), density.y()))
                    .with("printSize", point(image.width() / density.x(), image.height() / density.y()));
        }
        out.with("units", image.get(Keys.UNITS))
                .with("type", ImageTypes.of(image))
                .with("endianness", Objects.<Object>requireNonNullElse(image.find(Keys.ENDIAN), "Undefined"))
                .with("colorspace", image.colorspace());
    }

    private void statistics() {
        ImageStatistics statistics = ImageStatistics.of(image.pixels());
        List<String> names = ChannelSections.namesOf(image);
        Json depths = new Json();
        Json channels = new Json();
        for (int c = 0; c < names.size(); c++) {
            String name = names.get(c).toLowerCase(Locale.ROOT).replace(" ", "");
            depths.with(name, statistics.channels().get(c).depth());
            channels.with(name, summary(statistics.channels().get(c)));
        }
        out.with("depth", statistics.depth())
                .with("baseDepth", image.get(Keys.DEPTH))
                .with("channelDepth", depths)
                .with("pixels", image.area())
                .with(
                        "imageStatistics",
                        names.size() > 1 ? new Json().with("all", summary(statistics.overall())) : null)
                .with("channelStatistics", channels);
    }

    private Json summary(Summary summary) {
        return new Json()
                .with("min", Math.round(summary.minimum() * top))
                .with("max", Math.round(summary.maximum() * top))
                .with("mean", summary.mean() * top)
                .with("median", summary.median() * top)
                .with("standardDeviation", summary.deviation() * top)
                .with("kurtosis", summary.kurtosis())
                .with("skewness", summary.skewness())
                .with("entropy", summary.entropy());
    }

    private void colors() {
        List<Color> colormap = image.find(Keys.COLORMAP);
        if (colormap != null) {
            out.with("colormapEntries", colormap.size())
                    .with("colormap", colormap.stream().map(this::hex).toList());
        }
        out.with("renderingIntent", image.get(IccConversion.INTENT))
                .with("gamma", image.get(Colorimetry.GAMMA))
                .with(
                        "chromaticity",
                        new Json()
                                .with("redPrimary", point(image.get(Colorimetry.RED_PRIMARY)))
                                .with("greenPrimary", point(image.get(Colorimetry.GREEN_PRIMARY)))
                                .with("bluePrimary", point(image.get(Colorimetry.BLUE_PRIMARY)))
                                .with("whitePrimary", point(image.get(Colorimetry.WHITE_POINT))))
                .with("backgroundColor", hex(image.get(Keys.BACKGROUND)))
                .with("borderColor", hex(image.get(Keys.BORDER_COLOR)))
                .with("matteColor", hex(image.get(Keys.MATTE_COLOR)))
                .with("transparentColor", hex(image.get(Keys.TRANSPARENT_COLOR)));
    }

    private void settings(int scenes) {

        out.with("interlace", image.get(Keys.SOURCE_INTERLACE, image.find(Keys.INTERLACE)))
                .with("intensity", image.get(Intensities.METHOD))
                .with("compose", image.get(Compositor.COMPOSE))
                .with("pageGeometry", region(image.page()))
                .with("dispose", image.get(Keys.DISPOSE))
                .with("delay", image.get(Keys.DELAY) > 0 ? image.get(Keys.DELAY) + "x100" : null)
                .with("iterations", image.get(Keys.ITERATIONS));
        if (scenes > 1) {
            out.with("scene", image.get(Keys.SCENE)).with("scenes", scenes);
        }
        out.with("compression", image.get(Keys.SOURCE_COMPRESSION, image.find(Keys.COMPRESSION)))
                .with("quality", image.quality())
                .with("orientation", image.get(Keys.ORIENTATION));
    }

    private void metadata() {
        Json properties = new Json();
        Description.propertiesOf(image).forEach(properties::with);
        Json profiles = new Json();
        image.get(Keys.PROFILES).forEach((name, block) -> profiles.with(name, new Json().with("length", block.length)));
        out.with("properties", properties)
                .with("profiles", image.get(Keys.PROFILES).isEmpty() ? null : profiles)
                .with("filesize", SummaryLine.fileSize(image.get(Keys.FILE_SIZE)))
                .with("numberPixels", Long.toString(image.area()));
    }

    private String hex(Color color) {
        double[] levels = {color.red(), color.green(), color.blue(), color.alpha()};
        return Arrays.stream(levels, 0, image.hasAlpha() ? 4 : 3)
                .mapToObj(level ->
                        HexFormat.of().withUpperCase().toHexDigits(Math.round(level * top), top > 0xFF ? 4 : 2))
                .collect(Collectors.joining("", "#", ""));
    }

    private static Json point(Colorimetry.Chromaticity point) {
        return point(point.x(), point.y());
    }

    private static Json point(double x, double y) {
        return new Json().with("x", x).with("y", y);
    }

    private static Json region(Region region) {
        return new Json()
                .with("width", region.width())
                .with("height", region.height())
                .with("x", region.x())
                .with("y", region.y());
    }
}
