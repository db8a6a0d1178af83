package org.polymagick.internal.image;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A block of Photoshop's image resources, up to any damage. Names and data are padded to even sizes. */
public final class ResourceBlock {
    public static final int RESOLUTION = 0x03ED;
    public static final int RESOLUTION_BYTES = 16;

    /** A resolution is always per inch, and has 16 bits of fraction. */
    public static final double FIXED_ONE = 1 << 16;

    public static final int EXIF = 0x0422;
    public static final int XMP = 0x0424;

    private static final int SIGNATURE = 0x3842494D; // 8BIM

    /** A signature, an id, an empty name and a size. */
    private static final int LEAST_HEADER = 12;

    /** One resource, by where its header and its data start in the block. */
    public record Resource(int id, int start, int data, int length) {}

    private final byte[] bytes;
    private final List<Resource> resources = new ArrayList<>();

    /** Takes the array, and never changes it. */
    public ResourceBlock(byte[] bytes) {
        this.bytes = bytes;
        ByteBuffer block = ByteBuffer.wrap(bytes);
        int at = 0;
        while (at <= block.limit() - LEAST_HEADER && block.getInt(at) == SIGNATURE) {
            int data = at + LEAST_HEADER + (block.get(at + 6) & 0xFE);
            int length = data <= block.limit() ? block.getInt(data - Integer.BYTES) : -1;
            if (length < 0 || length > block.limit() - data) {
                break;
            }
            resources.add(new Resource(block.getChar(at + 4), at, data, length));
            at = data + length + length % 2;
        }
    }

    /** The image's block, which is empty if it has none. */
    public static ResourceBlock of(Image image) {
        return new ResourceBlock(Objects.requireNonNullElse(image.profile(Profiles.PHOTOSHOP), new byte[0]));
    }

    public List<Resource> resources() {
        return Collections.unmodifiableList(resources);
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The bytes, or null if there are none, as {@link Image#withProfile} takes them. */
    public byte @Nullable [] asProfile() {
        return bytes.length == 0 ? null : bytes;
    }

    /** A copy of the data of the first such resource that has any, or null. */
    public byte @Nullable [] find(int id) {
        for (Resource resource : resources) {
            if (resource.id() == id && resource.length() > 0) {
                return Arrays.copyOfRange(bytes, resource.data(), resource.data() + resource.length());
            }
        }
        return null;
    }

    /** The other resources, and nothing of what follows any damage. */
    public ResourceBlock without(Set<Integer> ids) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        for (Resource resource : resources) {
            if (!ids.contains(resource.id())) {
                kept.write(bytes, resource.start(), resource.data() + resource.length() - resource.start());
                kept.writeBytes(new byte[kept.size() % 2]);
            }
        }
        return new ResourceBlock(kept.toByteArray());
    }

    /** This block, which must be whole, with one more resource at its end unless the data are null. */
    public ResourceBlock plus(int id, byte @Nullable [] data) {
        if (data == null) {
            return this;
        }
        return new ResourceBlock(ByteBuffer.allocate(bytes.length + LEAST_HEADER + data.length + data.length % 2)
                .put(bytes)
                .putInt(SIGNATURE)
                .putChar((char) id)
                .putChar('\0')
                .putInt(data.length)
                .put(data)
                .array());
    }
}
