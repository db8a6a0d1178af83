package org.polymagick.internal.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Density;
import org.polymagick.value.Orientation;
import org.polymagick.value.Units;

/**
 * The few fields of an EXIF block that depend on the pixels. Everything else passes through untouched, since maker notes
 * hold offsets that break if anything moves. A damaged block simply has no such fields.
 */
public final class Exif {
    private static final int ORIENTATION = 0x0112;
    private static final int X_RESOLUTION = 0x011A;
    private static final int Y_RESOLUTION = 0x011B;
    private static final int RESOLUTION_UNIT = 0x0128;
    private static final int EXIF_DIRECTORY = 0x8769;
    private static final int PIXEL_WIDTH = 0xA002;
    private static final int PIXEL_HEIGHT = 0xA003;
    private static final int TYPE_SHORT = 3;
    private static final int TYPE_LONG = 4;
    private static final int TYPE_RATIONAL = 5;
    private static final int UNIT_NONE = 1;
    private static final int UNIT_INCH = 2;
    private static final int UNIT_CENTIMETER = 3;
    private static final int ENTRY_BYTES = 12;
    private static final int ABSENT = -1;

    /** A big-endian TIFF header and an empty directory. */
    private static final byte[] EMPTY = {'M', 'M', 0, 42, 0, 0, 0, 8, 0, 0, 0, 0, 0, 0};

    private final ByteBuffer tiff;

    private Exif(byte[] block) {
        tiff = ByteBuffer.wrap(block)
                .order(block.length > 0 && block[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    /** For decoders: the image with that block, the orientation that it states, and its density if the image has none. */
    public static Image attach(Image image, byte[] block) {
        Exif exif = new Exif(block);
        int value = exif.value(exif.entry(exif.firstDirectory(), ORIENTATION));
        Orientation[] all = Orientation.values();
        return exif.withDensity(image)
                .withProfile(Profiles.EXIF, block)
                .with(Keys.ORIENTATION, value > 0 && value < all.length ? all[value] : null);
    }

    /** For encoders: the block with the image's orientation, size and density, or null if there is nothing to write. */
    public static byte @Nullable [] blockFor(Image image) {
        byte[] stored = image.profile(Profiles.EXIF);
        Orientation orientation = image.get(Keys.ORIENTATION);
        if (stored == null && orientation.isUpright()) {
            return null;
        }
        Exif exif = new Exif((stored == null ? EMPTY : stored).clone());
        if (!orientation.isUpright() && exif.entry(exif.firstDirectory(), ORIENTATION) == ABSENT) {
            exif = exif.withOrientationField();
        }
        int first = exif.firstDirectory();
        exif.set(exif.entry(first, ORIENTATION), Math.max(1, orientation.ordinal()));
        int details = exif.value(exif.entry(first, EXIF_DIRECTORY));
        exif.set(exif.entry(details, PIXEL_WIDTH), image.width());
        exif.set(exif.entry(details, PIXEL_HEIGHT), image.height());
        exif.setDensity(image);
        return exif.tiff.array();
    }

    private Image withDensity(Image image) {
        int first = firstDirectory();
        double x = ratio(entry(first, X_RESOLUTION));
        double y = ratio(entry(first, Y_RESOLUTION));
        if (image.find(Keys.DENSITY) != null || x == 0 || y == 0) {
            return image;
        }
        Units units =
                switch (value(entry(first, RESOLUTION_UNIT))) {
                    case UNIT_NONE -> Units.UNDEFINED;
                    case UNIT_CENTIMETER -> Units.PIXELS_PER_CENTIMETER;
                    default -> Units.PIXELS_PER_INCH;
                };
        return image.with(Keys.DENSITY, new Density(x, y)).with(Keys.UNITS, units);
    }

    private void setDensity(Image image) {
        Density density = image.find(Keys.DENSITY);
        if (density == null) {
            return;
        }
        int first = firstDirectory();
        int unit = entry(first, RESOLUTION_UNIT);
        boolean metric = image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER;
        // Without a field for the unit, it is the inch.
        double scale = metric && unit == ABSENT ? 2.54 : 1;
        setRatio(entry(first, X_RESOLUTION), density.x() * scale);
        setRatio(entry(first, Y_RESOLUTION), density.y() * scale);
        if (image.get(Keys.UNITS) != Units.UNDEFINED) {
            set(unit, metric ? UNIT_CENTIMETER : UNIT_INCH);
        }
    }

    /** Where the numerator and denominator of that field lie. */
    private int ratioAt(int entry) {
        int at = entry != ABSENT && tiff.getShort(entry + 2) == TYPE_RATIONAL ? value(entry) : ABSENT;
        return at >= 8 && at <= tiff.limit() - 8 ? at : ABSENT;
    }

    /** The value of that field if it is above zero, else zero. */
    private double ratio(int entry) {
        int at = ratioAt(entry);
        return at == ABSENT || tiff.getInt(at + 4) == 0
                ? 0
                : (double) Integer.toUnsignedLong(tiff.getInt(at)) / Integer.toUnsignedLong(tiff.getInt(at + 4));
    }

    private void setRatio(int entry, double value) {
        int at = ratioAt(entry);
        if (at != ABSENT && ratio(entry) != value) {
            int denominator = value == Math.rint(value) ? 1 : 1000;
            tiff.putInt(at, (int) Math.rint(value * denominator)).putInt(at + 4, denominator);
        }
    }

    /** Appends a copy of the first directory that has the field, so that nothing else moves. */
    private Exif withOrientationField() {
        int old = firstDirectory();
        int count = entryCount(old);
        if (count == ABSENT) {
            return new Exif(EMPTY).withOrientationField();
        }
        int before = 0;
        while (before < count && tagAt(old + 2 + before * ENTRY_BYTES) < ORIENTATION) {
            before++;
        }
        int start = (tiff.limit() + 1) & ~1;
        int split = old + 2 + before * ENTRY_BYTES;
        int rest = Math.min(tiff.limit() - split, (count - before) * ENTRY_BYTES + 4);
        Exif grown = new Exif(Arrays.copyOf(tiff.array(), start + 2 + (count + 1) * ENTRY_BYTES + 4));
        grown.tiff.putInt(4, start).position(start).putShort((short) (count + 1));
        grown.tiff.put(tiff.array(), old + 2, before * ENTRY_BYTES);
        grown.tiff
                .putShort((short) ORIENTATION)
                .putShort((short) TYPE_SHORT)
                .putInt(1)
                .putInt(0);
        grown.tiff.put(tiff.array(), split, rest);
        return grown;
    }

    private int firstDirectory() {
        return tiff.limit() >= 8 && tiff.getShort(2) == 42 ? tiff.getInt(4) : ABSENT;
    }

    private int entryCount(int directory) {
        if (directory < 8 || directory > tiff.limit() - 2) {
            return ABSENT;
        }
        return Math.min(Short.toUnsignedInt(tiff.getShort(directory)), (tiff.limit() - directory - 2) / ENTRY_BYTES);
    }

    private int entry(int directory, int tag) {
        for (int i = 0; i < entryCount(directory); i++) {
            int at = directory + 2 + i * ENTRY_BYTES;
            if (tagAt(at) == tag) {
                return at;
            }
        }
        return ABSENT;
    }

    private int tagAt(int entry) {
        return Short.toUnsignedInt(tiff.getShort(entry));
    }

    private int value(int entry) {
        if (entry == ABSENT) {
            return ABSENT;
        }
        return tiff.getShort(entry + 2) == TYPE_SHORT
                ? Short.toUnsignedInt(tiff.getShort(entry + 8))
                : tiff.getInt(entry + 8);
    }

    private void set(int entry, int value) {
        if (entry == ABSENT) {
            return;
        }
        if (tiff.getShort(entry + 2) == TYPE_SHORT && value <= 0xFFFF) {
            tiff.putShort(entry + 8, (short) value);
        } else {
            tiff.putShort(entry + 2, (short) TYPE_LONG).putInt(entry + 4, 1).putInt(entry + 8, value);
        }
    }
}
