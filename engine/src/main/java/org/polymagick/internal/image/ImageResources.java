package org.polymagick.internal.image;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Photoshop's image resources, among which files keep their IPTC records. */
public final class ImageResources {
    private static final int SIGNATURE = 0x3842494D; // 8BIM
    private static final int IPTC = 0x0404;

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
        return image.profile(Profiles.IPTC);
    }

    /** The image with those IPTC records, or with none if they are null. Its other resources stay. */
    public static Image withIptc(Image image, byte @Nullable [] records) {
        byte[] old = blockOf(image);
        ByteBuffer block = ByteBuffer.allocate(old.length + LEAST_HEADER + 2 + (records == null ? 0 : records.length));
        for (Resource resource : in(old)) {
            if (resource.id() != IPTC && resource.id() != IPTC_DIGEST) {
                pad(block.put(old, resource.start(), resource.data() + resource.length() - resource.start()));
            }
        }
        if (records != null) {
            pad(block.putInt(SIGNATURE)
                    .putChar((char) IPTC)
                    .putChar('\0')
                    .putInt(records.length)
                    .put(records));
        }
        return image.withProfile(Profiles.IPTC, null)
                .withProfile(
                        Profiles.PHOTOSHOP,
                        block.position() == 0 ? null : Arrays.copyOf(block.array(), block.position()));
    }

    private static void pad(ByteBuffer block) {
        block.position(block.position() + block.position() % 2);
    }

    private static byte[] blockOf(Image image) {
        return Objects.requireNonNullElse(image.profile(Profiles.PHOTOSHOP), new byte[0]);
    }
}
