package org.polymagick.internal.image;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** Photoshop's image resources, among which files keep their IPTC records. */
public final class ImageResources {
    private static final int SIGNATURE = 0x3842494D; // 8BIM
    private static final int IPTC = 0x0404;
    private static final int RESOLUTION = 0x03ED;
    private static final int RESOLUTION_BYTES = 16;

    /** Two kinds of thumbnail, and copies of EXIF and XMP, which hold theirs. */
    private static final Set<Integer> PREVIEWS = Set.of(0x0409, 0x040C, 0x0422, 0x0424);

    /** Photoshop's checksum of the IPTC records. */
    private static final int IPTC_DIGEST = 0x0425;

    /** A signature, an id, an empty name and a size. */
    private static final int LEAST_HEADER = 12;

    private ImageResources() {}

    /** One resource, by where its header and its data start in the block. */
    public record Resource(int id, int start, int data, int length) {}

    /** The resources of a block, up to any damage. Names and data are padded to even sizes. */
    public static List<Resource> in(byte[] bytes) {
        ByteBuffer block = ByteBuffer.wrap(bytes);
        List<Resource> found = new ArrayList<>();
        int at = 0;
        while (at <= block.limit() - LEAST_HEADER && block.getInt(at) == SIGNATURE) {
            int data = at + LEAST_HEADER + (block.get(at + 6) & 0xFE);
            int length = data <= block.limit() ? block.getInt(data - Integer.BYTES) : -1;
            if (length < 0 || length > block.limit() - data) {
                break;
            }
            found.add(new Resource(block.getChar(at + 4), at, data, length));
            at = data + length + length % 2;
        }
        return found;
    }

    /** The image's IPTC records, or null. */
    public static byte @Nullable [] iptc(Image image) {
        byte[] block = blockOf(image);
        for (Resource resource : in(block)) {
            if (resource.id() == IPTC) {
                return Arrays.copyOfRange(block, resource.data(), resource.data() + resource.length());
            }
        }
        // ImageMagick and ExifTool store whole resources under this name too.
        byte[] loose = image.profile(Profiles.IPTC);
        return loose == null || in(loose).isEmpty()
                ? loose
                : iptc(image.withProfile(Profiles.IPTC, null).withProfile(Profiles.PHOTOSHOP, loose));
    }

    /**
     * The image's resources with its IPTC records and its density, without {@link Previews} that are out of date; or null
     * if it has none.
     */
    public static byte @Nullable [] blockFor(Image image) {
        Image folded = image.profile(Profiles.IPTC) == null ? image : withIptc(image, iptc(image));
        byte[] block = blockOf(folded).clone();
        if (!Previews.areCurrent(image) && in(block).stream().anyMatch(each -> PREVIEWS.contains(each.id()))) {
            block = written(without(block, PREVIEWS, 0));
        }
        Density density = image.find(Keys.DENSITY);
        for (Resource resource : in(block)) {
            if (density != null && resource.id() == RESOLUTION && resource.length() == RESOLUTION_BYTES) {
                // Photoshop believes this before any other. It has 16 bits of fraction, and is always per inch.
                double scale = (1 << 16) * (image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? 2.54 : 1);
                ByteBuffer.wrap(block)
                        .putInt(resource.data(), (int) Math.rint(density.x() * scale))
                        .putInt(resource.data() + RESOLUTION_BYTES / 2, (int) Math.rint(density.y() * scale));
            }
        }
        return block.length == 0 ? null : block;
    }

    /** The image with those IPTC records, or with none if they are null. Its other resources stay. */
    public static Image withIptc(Image image, byte @Nullable [] records) {
        ByteBuffer block = without(
                blockOf(image), Set.of(IPTC, IPTC_DIGEST), records == null ? 0 : LEAST_HEADER + records.length + 1);
        if (records != null) {
            pad(block.putInt(SIGNATURE)
                    .putChar((char) IPTC)
                    .putChar('\0')
                    .putInt(records.length)
                    .put(records));
        }
        return image.withProfile(Profiles.IPTC, null)
                .withProfile(Profiles.PHOTOSHOP, block.position() == 0 ? null : written(block));
    }

    /** A buffer with the other resources in it, and room for more. */
    private static ByteBuffer without(byte[] old, Set<Integer> ids, int room) {
        ByteBuffer block = ByteBuffer.allocate(old.length + 1 + room);
        for (Resource resource : in(old)) {
            if (!ids.contains(resource.id())) {
                pad(block.put(old, resource.start(), resource.data() + resource.length() - resource.start()));
            }
        }
        return block;
    }

    private static byte[] written(ByteBuffer block) {
        return Arrays.copyOf(block.array(), block.position());
    }

    private static void pad(ByteBuffer block) {
        block.position(block.position() + block.position() % 2);
    }

    private static byte[] blockOf(Image image) {
        return Objects.requireNonNullElse(image.profile(Profiles.PHOTOSHOP), new byte[0]);
    }
}
