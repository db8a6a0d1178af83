package org.polymagick.internal.codec.psd;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** A document's image resources, which hold its density and all its metadata. */
final class Resources {
    private static final int RESOLUTION = 0x03ED;
    private static final int CHANNEL_NAMES = 0x03EE;
    private static final int ICC = 0x040F;
    private static final int TRANSPARENT_INDEX = 0x0417;
    private static final int VERSION = 0x0421;
    private static final int EXIF = 0x0422;
    private static final int XMP = 0x0424;
    private static final int RESOLUTION_BYTES = 16;
    private static final double FIXED_ONE = 1 << 16;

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

    private final byte[] block;
    private final List<ImageResources.Resource> resources;

    Resources(byte[] block) {
        this.block = block;
        this.resources = ImageResources.in(block);
    }

    private byte @Nullable [] find(int id) {
        return resources.stream()
                .filter(resource -> resource.id() == id && resource.length() > 0)
                .findFirst()
                .map(this::dataOf)
                .orElse(null);
    }

    private byte[] dataOf(ImageResources.Resource resource) {
        return Arrays.copyOfRange(block, resource.data(), resource.data() + resource.length());
    }

    boolean isFromPhotoshop() {
        return find(VERSION) != null;
    }

    /** Without "maximize compatibility", Photoshop stores a blank in place of the composite. */
    boolean hasComposite() {
        byte[] version = find(VERSION);
        return version == null || version.length <= Integer.BYTES || version[Integer.BYTES] != 0;
    }

    /** Whether the first extra channel has the name of a saved selection or a spot colour. */
    boolean namesExtraChannel() {
        byte[] names = find(CHANNEL_NAMES);
        return names != null && !Texts.decode(names).startsWith("Transparency", 1);
    }

    boolean hasProfile() {
        return find(ICC) != null;
    }

    int transparentIndex() {
        byte[] index = find(TRANSPARENT_INDEX);
        return index == null || index.length < 2 ? -1 : ByteBuffer.wrap(index).getChar();
    }

    /** The image with the density and the metadata. */
    Image attachTo(Image bare) {
        byte[] exif = find(EXIF);
        byte[] rest = rest().toByteArray();
        // Photoshop has turned the pixels upright, whatever the camera's tag still says.
        Image image = (exif == null ? bare : Exif.attach(bare, exif).with(Keys.ORIENTATION, null))
                .withProfile(Profiles.ICC, find(ICC))
                .withProfile(Profiles.XMP, find(XMP))
                .withProfile(Profiles.PHOTOSHOP, rest.length == 0 ? null : rest);
        ByteBuffer resolution = ByteBuffer.wrap(Objects.requireNonNullElse(find(RESOLUTION), new byte[0]));
        if (resolution.limit() < RESOLUTION_BYTES) {
            return image;
        }
        double x = resolution.getInt(0) / FIXED_ONE;
        double y = resolution.getInt(RESOLUTION_BYTES / 2) / FIXED_ONE;
        return x < 1 || y < 1
                ? image
                : image.with(Keys.DENSITY, new Density(x, y)).with(Keys.UNITS, Units.PIXELS_PER_INCH);
    }

    private ByteArrayOutputStream rest() {
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        for (ImageResources.Resource resource : resources) {
            if (!APART.contains(resource.id())) {
                rest.write(block, resource.start(), resource.data() + resource.length() - resource.start());
                rest.writeBytes(new byte[rest.size() % 2]);
            }
        }
        return rest;
    }

    /** The resources for a file of that image. */
    static byte[] of(Image image) {
        byte[] own = Objects.requireNonNullElse(image.profile(Profiles.PHOTOSHOP), new byte[0]);
        ByteArrayOutputStream out = new Resources(own).rest();
        Density density = image.find(Keys.DENSITY);
        if (density != null) {
            // It is always per inch; the 1 or 2 that follows is only the unit to show.
            int unit = image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? 2 : 1;
            ByteBuffer resolution = ByteBuffer.allocate(RESOLUTION_BYTES);
            for (double value : new double[] {density.x(), density.y()}) {
                resolution.putInt((int) Math.rint(value * FIXED_ONE * (unit == 2 ? 2.54 : 1)));
                resolution.putShort((short) unit).putShort((short) unit);
            }
            add(out, RESOLUTION, resolution.array());
        }
        add(out, ICC, image.profile(Profiles.ICC));
        add(out, EXIF, Exif.blockFor(image));
        add(out, XMP, image.profile(Profiles.XMP));
        return out.toByteArray();
    }

    private static void add(ByteArrayOutputStream out, int id, byte @Nullable [] data) {
        if (data != null) {
            out.writeBytes(ByteBuffer.allocate(12 + data.length + data.length % 2)
                    .put("8BIM".getBytes(StandardCharsets.US_ASCII))
                    .putChar((char) id)
                    .putChar('\0')
                    .putInt(data.length)
                    .put(data)
                    .array());
        }
    }
}
