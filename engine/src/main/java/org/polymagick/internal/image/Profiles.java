package org.polymagick.internal.image;

/** The names of the blocks of metadata, and the form in which each is held. */
public final class Profiles {
    /** An ICC profile. */
    public static final String ICC = "icc";

    /** EXIF, from its TIFF header on: without JPEG's {@code Exif\0\0}. */
    public static final String EXIF = "exif";

    /** An XMP packet, without JPEG's namespace prefix. */
    public static final String XMP = "xmp";

    /** Photoshop's image resources, which hold IPTC, without JPEG's {@code Photoshop 3.0\0}. */
    public static final String PHOTOSHOP = "8bim";

    /** IPTC records by themselves. They are usually inside {@link #PHOTOSHOP}: see {@link ImageResources}. */
    public static final String IPTC = "iptc";

    private Profiles() {}

    /** The image with the XMP and the Photoshop resources that a file of it should hold. For EXIF, see {@link Exif}. */
    public static Image upToDate(Image image) {
        if (image.get(Keys.PROFILES).isEmpty()) {
            return image;
        }
        return image.withProfile(XMP, Xmp.packetFor(image))
                .withProfile(PHOTOSHOP, ImageResources.blockFor(image))
                .withProfile(IPTC, null);
    }
}
