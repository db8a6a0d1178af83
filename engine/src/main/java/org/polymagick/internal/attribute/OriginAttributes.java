package org.polymagick.internal.attribute;

import java.lang.ref.WeakReference;
import java.util.Objects;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Size;

/** How an image compares with what was read, and facts about the product. */
public final class OriginAttributes {
    /** The pixels are held weakly: they are only ever compared. */
    private record Origin(Size size, String name, WeakReference<Pixels> pixels, long nanos) {}

    private static final Key<Origin> ORIGIN = Key.fact(null);

    private OriginAttributes() {}

    /** The image, noted as having just been read. */
    public static Image asRead(Image image) {
        return image.with(ORIGIN, origin(image.with(ORIGIN, null)));
    }

    private static Origin origin(Image image) {
        Origin origin = image.find(ORIGIN);
        return origin != null
                ? origin
                : new Origin(
                        image.size(), image.get(Keys.FILENAME), new WeakReference<>(image.pixels()), System.nanoTime());
    }

    /** The width that the image was read with. */
    @Attribute({"base-columns", "base-width"})
    public static int baseColumns(Image image) {
        return origin(image).size().width();
    }

    /** The height that the image was read with. */
    @Attribute({"base-rows", "base-height"})
    public static int baseRows(Image image) {
        return origin(image).size().height();
    }

    /** The name that the image was read under. */
    @Attribute("base-filename")
    public static String baseFileName(Image image) {
        return origin(image).name();
    }

    /** Whether the pixels have been changed since they were read. */
    @Attribute("taint")
    public static boolean taint(Image image) {
        return !origin(image).pixels().refersTo(image.pixels());
    }

    /** The seconds since the image was read. */
    @Attribute({"elapsed-time", "user-time"})
    public static double elapsedTime(Image image) {
        return (System.nanoTime() - origin(image).nanos()) / 1e9;
    }

    /** The product's name and version. */
    @Attribute("version")
    public static String version() {
        return "PolyMagick "
                + Objects.requireNonNullElse(
                        OriginAttributes.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }
}
