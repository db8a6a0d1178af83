package org.polymagick.internal.attribute;

import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Exif;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ImageResources;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.image.Xmp;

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
        return Xmp.packetFor(image);
    }

    /** The IPTC records. */
    @Attribute("iptc")
    public static byte @Nullable [] iptc(Image image) {
        return ImageResources.iptc(image);
    }

    /** Photoshop's image resources, IPTC included. */
    @Attribute("8bim")
    public static byte @Nullable [] photoshop(Image image) {
        return ImageResources.blockFor(image);
    }

    /** The names of the blocks that the image has, joined by commas. */
    @Attribute("profiles")
    public static String profiles(Image image) {
        Set<String> names = new TreeSet<>(image.get(Keys.PROFILES).keySet());
        if (ImageResources.iptc(image) != null) {
            names.add(Profiles.IPTC);
        }
        return String.join(",", names);
    }
}
