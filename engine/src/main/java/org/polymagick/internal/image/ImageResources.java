package org.polymagick.internal.image;

import java.nio.ByteBuffer;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Density;

/** Keeps an image's Photoshop resources, among which files have their IPTC records, in step with the image. */
public final class ImageResources {
    private static final int IPTC = 0x0404;

    /** Photoshop's checksum of the IPTC records. */
    private static final int IPTC_DIGEST = 0x0425;

    /** Two kinds of thumbnail, and copies of EXIF and XMP, which hold theirs. */
    private static final Set<Integer> PREVIEWS = Set.of(0x0409, 0x040C, ResourceBlock.EXIF, ResourceBlock.XMP);

    private ImageResources() {}

    /** The image's IPTC records, or null. */
    public static byte @Nullable [] iptc(Image image) {
        byte[] records = ResourceBlock.of(image).find(IPTC);
        byte[] loose = image.profile(Profiles.IPTC);
        if (records != null || loose == null) {
            return records;
        }
        // ImageMagick and ExifTool store whole resources under this name too.
        ResourceBlock block = new ResourceBlock(loose);
        return block.resources().isEmpty() ? loose : block.find(IPTC);
    }

    /** The image with those IPTC records, or with none if they are null. Its other resources stay. */
    public static Image withIptc(Image image, byte @Nullable [] records) {
        ResourceBlock block =
                ResourceBlock.of(image).without(Set.of(IPTC, IPTC_DIGEST)).plus(IPTC, records);
        return image.withProfile(Profiles.IPTC, null).withProfile(Profiles.PHOTOSHOP, block.asProfile());
    }

    /**
     * The image's resources with its IPTC records and its density, without {@link Previews} that are out of date; or null
     * if it has none.
     */
    public static byte @Nullable [] blockFor(Image image) {
        ResourceBlock block =
                ResourceBlock.of(image.profile(Profiles.IPTC) == null ? image : withIptc(image, iptc(image)));
        if (!Previews.areCurrent(image) && block.resources().stream().anyMatch(each -> PREVIEWS.contains(each.id()))) {
            block = block.without(PREVIEWS);
        }
        Density density = Densities.perInch(image.attributes());
        return (density == null ? block : withResolution(block, density)).asProfile();
    }

    /** Photoshop believes this density before any other. */
    private static ResourceBlock withResolution(ResourceBlock block, Density perInch) {
        ByteBuffer changed = ByteBuffer.wrap(block.bytes().clone());
        for (ResourceBlock.Resource resource : block.resources()) {
            if (resource.id() == ResourceBlock.RESOLUTION && resource.length() == ResourceBlock.RESOLUTION_BYTES) {
                changed.putInt(resource.data(), (int) Math.rint(perInch.x() * ResourceBlock.FIXED_ONE));
                changed.putInt(resource.data() + resource.length() / 2, (int)
                        Math.rint(perInch.y() * ResourceBlock.FIXED_ONE));
            }
        }
        return new ResourceBlock(changed.array());
    }
}
