package org.polymagick.internal.codec.tiff;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.tiff.DirectoryWriter;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.value.Density;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

/** Adds to a page's directory what its image says about itself. */
final class MetadataWriter {
    private static final double USUAL_DENSITY = 72;

    private MetadataWriter() {}

    static void describe(Image image, DirectoryWriter page) {
        byte[] exif = Exif.blockFor(image);
        if (exif != null) {
            ExifTransfer.addTo(page, exif);
        }
        ExifTransfer.TEXTS.forEach((tag, name) -> {
            String text = image.property(name);
            if (text != null) {
                page.put(tag, Field.text(text));
            }
        });
        if (exif != null || !image.get(Keys.ORIENTATION).isUpright()) {
            page.putShorts(
                    Tag.ORIENTATION, Math.max(1, image.get(Keys.ORIENTATION).ordinal()));
        }
        addDensity(image, page);
        addBlock(page, Tag.ICC, Field.UNDEFINED, image.profile(Profiles.ICC));
        addBlock(page, Tag.XMP, Field.BYTE, image.profile(Profiles.XMP));
        addBlock(page, Tag.PHOTOSHOP, Field.BYTE, image.profile(Profiles.PHOTOSHOP));
        addBlock(page, Tag.IPTC, Field.UNDEFINED, ImageResources.iptc(image));
    }

    /** A position is a length, which is never negative and means nothing without a density. */
    private static void addDensity(Image image, DirectoryWriter page) {
        Region place = image.page();
        boolean placed = place.x() >= 0 && place.y() >= 0 && (place.x() > 0 || place.y() > 0);
        Density given = image.find(Keys.DENSITY);
        if (given == null && !placed) {
            return;
        }
        Density density = given != null ? given : new Density(USUAL_DENSITY, USUAL_DENSITY);
        page.put(Tag.X_RESOLUTION, Field.ratios(density.x()));
        page.put(Tag.Y_RESOLUTION, Field.ratios(density.y()));
        // A density of no stated unit is nearly always meant in inches.
        page.putShorts(Tag.RESOLUTION_UNIT, image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? 3 : 2);
        if (placed) {
            page.put(Tag.X_POSITION, Field.ratios(place.x() / density.x()));
            page.put(Tag.Y_POSITION, Field.ratios(place.y() / density.y()));
        }
    }

    private static void addBlock(DirectoryWriter page, int tag, int type, byte @Nullable [] block) {
        if (block != null && block.length > 0) {
            page.put(tag, Field.of(type, block));
        }
    }
}
