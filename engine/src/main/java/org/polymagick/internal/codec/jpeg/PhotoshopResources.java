package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.value.Density;
import org.polymagick.value.Units;

/** Photoshop keeps a density of its own among its image resources, and believes it before any other. */
final class PhotoshopResources {
    private static final int RESOLUTION = 0x03ED;
    private static final int RESOLUTION_BYTES = 16;

    private PhotoshopResources() {}

    /** The image's resources with its present density, or null if it has none. */
    static byte @Nullable [] blockFor(Image image) {
        byte[] stored = image.profile(Profiles.PHOTOSHOP);
        Density density = image.find(Keys.DENSITY);
        if (stored == null || density == null) {
            return stored;
        }
        ByteBuffer block = ByteBuffer.wrap(stored.clone());
        for (ImageResources.Resource resource : ImageResources.in(stored)) {
            if (resource.id() != RESOLUTION || resource.length() != RESOLUTION_BYTES) {
                continue;
            }
            int at = resource.data();
            // Fixed point with 16 bits of fraction, in pixels per inch whatever unit it is shown in.
            double scale = (1 << 16) * (image.get(Keys.UNITS) == Units.PIXELS_PER_CENTIMETER ? 2.54 : 1);
            block.putInt(at, (int) Math.rint(density.x() * scale));
            block.putInt(at + RESOLUTION_BYTES / 2, (int) Math.rint(density.y() * scale));
        }
        return block.array();
    }
}
