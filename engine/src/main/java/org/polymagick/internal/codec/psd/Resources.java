package org.polymagick.internal.codec.psd;

import static org.polymagick.internal.image.ResourceBlock.EXIF;
import static org.polymagick.internal.image.ResourceBlock.FIXED_ONE;
import static org.polymagick.internal.image.ResourceBlock.RESOLUTION;
import static org.polymagick.internal.image.ResourceBlock.RESOLUTION_BYTES;
import static org.polymagick.internal.image.ResourceBlock.XMP;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Densities;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.ResourceBlock;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** A document's image resources, which hold its density and all its metadata. */
final class Resources {
    private static final int CHANNEL_NAMES = 0x03EE;
    private static final int ICC = 0x040F;
    private static final int TRANSPARENT_INDEX = 0x0417;
    private static final int VERSION = 0x0421;

    /** Those that are held as profiles of their own, and those that describe one file's channels and layers. */
    private static final Set<Integer> APART = Set.of(
            RESOLUTION,
            ICC,
            EXIF,
            XMP,
            VERSION,
            CHANNEL_NAMES,
            TRANSPARENT_INDEX,
            0x03EF,
            0x0400,
            0x0402,
            0x0415,
            0x0416,
            0x041D,
            0x042D,
            0x0430,
            0x0435);

    private final ResourceBlock block;

    Resources(byte[] block) {
        this.block = new ResourceBlock(block);
    }

    boolean isFromPhotoshop() {
        return block.find(VERSION) != null;
    }

    /** Without "maximize compatibility", Photoshop stores a blank in place of the composite. */
    boolean hasComposite() {
        byte[] version = block.find(VERSION);
        return version == null || version.length <= Integer.BYTES || version[Integer.BYTES] != 0;
    }

    /** Whether the first extra channel has the name of a saved selection or a spot colour. */
    boolean namesExtraChannel() {
        byte[] names = block.find(CHANNEL_NAMES);
        return names != null && !Texts.decode(names).startsWith("Transparency", 1);
    }

    boolean hasProfile() {
        return block.find(ICC) != null;
    }

    int transparentIndex() {
        byte[] index = block.find(TRANSPARENT_INDEX);
        return index == null || index.length < 2 ? -1 : ByteBuffer.wrap(index).getChar();
    }

    /** The image with the density and the metadata. */
    Image attachTo(Image bare) {
        byte[] exif = block.find(EXIF);

        // Photoshop has turned the pixels upright, whatever the camera's tag still says.
        Image image = (exif == null ? bare : Exif.attach(bare, exif).with(Keys.ORIENTATION, null))
                .withProfile(Profiles.ICC, block.find(ICC))
                .withProfile(Profiles.XMP, block.find(XMP))
                .withProfile(Profiles.PHOTOSHOP, block.without(APART).asProfile());
        ByteBuffer resolution = ByteBuffer.wrap(Objects.requireNonNullElse(block.find(RESOLUTION), new byte[0]));
        if (resolution.limit() < RESOLUTION_BYTES) {
            return image;
        }
        double x = resolution.getInt(0) / FIXED_ONE;
        double y = resolution.getInt(RESOLUTION_BYTES / 2) / FIXED_ONE;
        return x < 1 || y < 1 ? image : Densities.withPerInch(image, new Density(x, y));
    }

    /** The resources for a file of that image. */
    static byte[] of(Image image) {
        return ResourceBlock.of(image)
                .without(APART)
                .plus(RESOLUTION, resolution(image))
                .plus(ICC, image.profile(Profiles.ICC))
                .plus(EXIF, Exif.blockFor(image))
                .plus(XMP, image.profile(Profiles.XMP))
                .bytes();
    }

    private static byte @Nullable [] resolution(Image image) {
        Density density = Densities.perInch(image.attributes());
        if (density == null) {
            return null;
        }
        short shownUnit = (short) (image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? 2 : 1);
        ByteBuffer resolution = ByteBuffer.allocate(RESOLUTION_BYTES);
        for (double value : new double[] {density.x(), density.y()}) {
            resolution
                    .putInt((int) Math.rint(value * FIXED_ONE))
                    .putShort(shownUnit)
                    .putShort(shownUnit);
        }
        return resolution.array();
    }
}
