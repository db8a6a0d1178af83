package org.polymagick.internal.codec.tiff;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.tiff.Directory;
import org.polymagick.internal.image.tiff.DirectoryReader;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Density;
import org.polymagick.value.Orientation;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

/** Gives the pages of one file what their directories say about them. */
final class MetadataReader {
    private final DirectoryReader reader;
    private final ByteOrder order;

    /** The bytes copied so far. Every page may point to the same large block. */
    private long copied;

    MetadataReader(DirectoryReader reader, ByteOrder order) {
        this.reader = reader;
        this.order = order;
    }

    Image attach(Image bare, Directory page) {
        int orientation = page.integer(Tag.ORIENTATION, 1);
        Orientation[] all = Orientation.values();
        byte[] exif = ExifTransfer.blockOf(page, reader, order);
        count(exif == null ? 0 : exif.length);
        Image image = withDensity(bare, page)
                .with(Keys.ORIENTATION, orientation < all.length ? all[orientation] : null)
                .withProfile(Profiles.EXIF, exif)
                .withProfile(Profiles.ICC, block(page, Tag.ICC))
                .withProfile(Profiles.XMP, block(page, Tag.XMP))
                .withProfile(Profiles.PHOTOSHOP, block(page, Tag.PHOTOSHOP));
        byte[] iptc = block(page, Tag.IPTC);
        if (iptc != null) {
            // Editors other than Photoshop change only the field, so it wins over the copy among the resources.
            byte[] records = withoutPadding(iptc);
            image = Arrays.equals(records, ImageResources.iptc(image))
                    ? image
                    : ImageResources.withIptc(image, records);
        }
        for (Map.Entry<Integer, String> text : ExifTransfer.TEXTS.entrySet()) {
            Field field = page.find(text.getKey());
            if (field != null) {
                count(field.values().limit());
                String value = Texts.terminated(field.bytes());
                image = value.isBlank() ? image : image.withProperty(text.getValue(), value);
            }
        }
        return image;
    }

    /** IPTC is stored as 32-bit numbers, so zeros may follow the last record. */
    private static byte[] withoutPadding(byte[] iptc) {
        int end = 0;
        while (end + 5 <= iptc.length && iptc[end] == 0x1C && iptc[end + 3] >= 0) {
            end += 5 + (iptc[end + 3] << 8 | (iptc[end + 4] & 0xFF));
        }
        return end > 0 && end < iptc.length && iptc[end] == 0 ? Arrays.copyOf(iptc, end) : iptc;
    }

    private static Image withDensity(Image image, Directory page) {
        double x = page.number(Tag.X_RESOLUTION, 0, 0);
        double y = page.number(Tag.Y_RESOLUTION, 0, x);
        if (x <= 0 || y <= 0) {
            return image;
        }
        Units units =
                switch (page.integer(Tag.RESOLUTION_UNIT, 2)) {
                    case 1 -> Units.UNDEFINED;
                    case 3 -> Units.PIXELS_PER_CENTIMETER;
                    default -> Units.PIXELS_PER_INCH;
                };
        int left = (int) Math.rint(page.number(Tag.X_POSITION, 0, 0) * x);
        int top = (int) Math.rint(page.number(Tag.Y_POSITION, 0, 0) * y);
        return image.with(Keys.DENSITY, new Density(x, y))
                .with(Keys.UNITS, units)
                .with(Keys.PAGE, left == 0 && top == 0 ? null : new Region(0, 0, left, top));
    }

    private byte @Nullable [] block(Directory page, int tag) {
        Field field = page.find(tag);
        if (field == null) {
            return null;
        }
        count(field.values().limit());
        return field.bytes();
    }

    private void count(int bytes) {
        copied += bytes;
        Job.current().limits().checkMemory(copied, "the metadata of a TIFF file");
    }
}
