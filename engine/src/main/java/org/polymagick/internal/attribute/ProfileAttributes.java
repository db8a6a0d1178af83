package org.polymagick.internal.attribute;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Profiles;

/** The blocks of metadata, as bytes that {@code Profile} takes back. */
public final class ProfileAttributes {
    private ProfileAttributes() {}

    /** The ICC profile. */
    @Attribute({"icc", "icm"})
    public static byte @Nullable [] icc(Image image) {
        return image.profile(Profiles.ICC);
    }

    /** The EXIF block from its TIFF header on, with the image's present orientation, size and density. */
    @Attribute("exif")
    public static byte @Nullable [] exif(Image image) {
        return image.profile(Profiles.EXIF) == null ? null : Exif.blockFor(image);
    }

    /** The XMP packet. */
    @Attribute("xmp")
    public static byte @Nullable [] xmp(Image image) {
        return image.profile(Profiles.XMP);
    }

    /** The IPTC records. */
    @Attribute("iptc")
    public static byte @Nullable [] iptc(Image image) {
        return ImageResources.iptc(image);
    }

    /** Photoshop's image resources, IPTC included. */
    @Attribute("8bim")
    public static byte @Nullable [] photoshop(Image image) {
        return image.profile(Profiles.PHOTOSHOP);
    }
}
