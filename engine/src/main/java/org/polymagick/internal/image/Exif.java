package org.polymagick.internal.image;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.value.Density;
import org.polymagick.value.Orientation;
import org.polymagick.value.Units;

/** The few fields of an EXIF block that depend on the pixels. Everything else passes through untouched. */
public final class Exif {
    private static final int UNIT_NONE = 1;
    private static final int UNIT_INCH = 2;
    private static final int UNIT_CENTIMETER = 3;

    /** What stands before the block in a JPEG, from where some programs copy it to other formats. */
    private static final byte[] PREFIX = {'E', 'x', 'i', 'f', 0, 0};

    private Exif() {}

    public static boolean hasPrefix(byte[] stored) {
        return stored.length >= PREFIX.length && Arrays.equals(stored, 0, PREFIX.length, PREFIX, 0, PREFIX.length);
    }

    /** The block from its TIFF header on, as an image holds it. */
    public static byte[] withoutPrefix(byte[] stored) {
        return hasPrefix(stored) ? Arrays.copyOfRange(stored, PREFIX.length, stored.length) : stored;
    }

    /** The block as a JPEG holds it. */
    public static byte[] withPrefix(byte[] block) {
        return ByteBuffer.allocate(PREFIX.length + block.length)
                .put(PREFIX)
                .put(block)
                .array();
    }

    /** For decoders: the image with that block, the orientation that it states, and its density if the image has none. */
    public static Image attach(Image image, byte[] block) {
        TiffBlock tiff = new TiffBlock(block);
        int value = tiff.value(tiff.first(), Tag.ORIENTATION);
        Orientation[] all = Orientation.values();
        Image described = withDensity(image, tiff);
        // ImageMagick's files spell out the fields as texts too. Such copies would go stale.
        for (String name : image.get(Keys.PROPERTIES).subMap("exif:", "exif;").keySet()) {
            described = described.withProperty(name, null);
        }
        return Previews.trusted(described)
                .withProfile(Profiles.EXIF, block)
                .with(Keys.ORIENTATION, value > 0 && value < all.length ? all[value] : null);
    }

    /**
     * For encoders: the block with the image's orientation, size and density, and without {@link Previews} that are out
     * of date; or null if there is nothing to write.
     */
    public static byte @Nullable [] blockFor(Image image) {
        boolean needed = image.profile(Profiles.EXIF) != null
                || !image.get(Keys.ORIENTATION).isUpright();
        return needed ? withSize(oriented(image), image).bytes() : null;
    }

    /** The same for a format that has no other place for the density, which therefore gets fields if it has none. */
    public static byte @Nullable [] blockWithDensity(Image image) {
        if (image.find(Keys.DENSITY) == null) {
            return blockFor(image);
        }
        TiffBlock tiff = oriented(image)
                .having(Tag.X_RESOLUTION, Field.RATIONAL)
                .having(Tag.Y_RESOLUTION, Field.RATIONAL)
                .having(Tag.RESOLUTION_UNIT, Field.SHORT);
        setDensity(tiff, image);
        return withSize(tiff, image).bytes();
    }

    /** The block whose fields a user is told. While the pixels are the file's, so are the sizes, right or wrong. */
    public static TiffBlock reportedFor(Image image) {
        if (image.profile(Profiles.EXIF) == null) {
            return TiffBlock.empty();
        }
        return Previews.areCurrent(image) ? oriented(image) : withSize(oriented(image), image);
    }

    private static TiffBlock oriented(Image image) {
        byte[] stored = image.profile(Profiles.EXIF);
        TiffBlock tiff = stored == null
                ? TiffBlock.empty()
                : new TiffBlock(Previews.areCurrent(image) ? stored.clone() : Previews.erasedFromExif(stored));
        Orientation orientation = image.get(Keys.ORIENTATION);
        if (!orientation.isUpright()) {
            tiff = tiff.having(Tag.ORIENTATION, Field.SHORT);
        }
        tiff.set(tiff.first(), Tag.ORIENTATION, Math.max(1, orientation.ordinal()));
        setDensity(tiff, image);
        return tiff;
    }

    private static TiffBlock withSize(TiffBlock tiff, Image image) {
        int details = tiff.value(tiff.first(), Tag.EXIF);
        tiff.set(tiff.first(), Tag.WIDTH, image.width());
        tiff.set(tiff.first(), Tag.HEIGHT, image.height());
        tiff.set(details, Tag.PIXEL_WIDTH, image.width());
        tiff.set(details, Tag.PIXEL_HEIGHT, image.height());
        return tiff;
    }

    private static Image withDensity(Image image, TiffBlock tiff) {
        double x = tiff.ratio(tiff.first(), Tag.X_RESOLUTION);
        double y = tiff.ratio(tiff.first(), Tag.Y_RESOLUTION);
        if (image.find(Keys.DENSITY) != null || x == 0 || y == 0) {
            return image;
        }
        Units units =
                switch (tiff.value(tiff.first(), Tag.RESOLUTION_UNIT)) {
                    case UNIT_NONE -> Units.UNDEFINED;
                    case UNIT_CENTIMETER -> Units.PIXELS_PER_CENTIMETER;
                    default -> Units.PIXELS_PER_INCH;
                };
        return image.with(Keys.DENSITY, new Density(x, y)).with(Keys.UNITS, units);
    }

    private static void setDensity(TiffBlock tiff, Image image) {
        Density density = image.find(Keys.DENSITY);
        if (density == null) {
            return;
        }
        int first = tiff.first();
        boolean metric = image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER;
        // Without a field for the unit, it is the inch.
        double scale = metric && !tiff.has(first, Tag.RESOLUTION_UNIT) ? Densities.CENTIMETERS_PER_INCH : 1;
        tiff.setRatio(first, Tag.X_RESOLUTION, density.x() * scale);
        tiff.setRatio(first, Tag.Y_RESOLUTION, density.y() * scale);
        if (image.get(Keys.UNITS) != Units.UNDEFINED || tiff.value(first, Tag.RESOLUTION_UNIT) == 0) {
            tiff.set(first, Tag.RESOLUTION_UNIT, metric ? UNIT_CENTIMETER : UNIT_INCH);
        }
    }
}
