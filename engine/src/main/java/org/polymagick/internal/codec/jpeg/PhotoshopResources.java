package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** Photoshop keeps a density of its own among its image resources, and believes it before any other. */
final class PhotoshopResources {
    private static final int SIGNATURE = 0x3842494D; // 8BIM
    private static final int RESOLUTION = 0x03ED;
    private static final int RESOLUTION_BYTES = 16;

    /** A signature, an id, an empty name and a size. */
    private static final int LEAST_HEADER = 12;

    private PhotoshopResources() {}

    /** The image's resources with its present density, or null if it has none. */
    static byte @Nullable [] blockFor(Image image) {
        byte[] stored = image.profile(Profiles.PHOTOSHOP);
        Density density = image.find(Keys.DENSITY);
        if (stored == null || density == null) {
            return stored;
        }
        ByteBuffer block = ByteBuffer.wrap(stored.clone());
        int at = find(block, RESOLUTION, RESOLUTION_BYTES);
        if (at >= 0) {
            // Fixed point with 16 bits of fraction, in pixels per inch whatever unit it is shown in.
            double scale = (1 << 16) * (image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? 2.54 : 1);
            block.putInt(at, (int) Math.rint(density.x() * scale));
            block.putInt(at + RESOLUTION_BYTES / 2, (int) Math.rint(density.y() * scale));
        }
        return block.array();
    }

    /** Where the data of the resource with that id and size starts, or -1. Names and data are padded to even sizes. */
    private static int find(ByteBuffer block, int id, int size) {
        int at = 0;
        while (at <= block.limit() - LEAST_HEADER && block.getInt(at) == SIGNATURE) {
            int data = at + LEAST_HEADER + (block.get(at + 6) & 0xFE);
            int length = data <= block.limit() ? block.getInt(data - Integer.BYTES) : -1;
            if (length < 0 || length > block.limit() - data) {
                break;
            } else if (block.getChar(at + 4) == id && length == size) {
                return data;
            }
            at = data + length + length % 2;
        }
        return -1;
    }
}
