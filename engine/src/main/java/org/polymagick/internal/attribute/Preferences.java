package org.polymagick.internal.attribute;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.value.Geometry;
import org.polymagick.value.ImageType;

/** Settings that govern the object's own behaviour. */
public final class Preferences {
    /** Whether each image that is read or written is described on standard error. */
    @Attribute({"verbose", "debug"})
    public static final Key<Boolean> VERBOSE = Key.setting(false);

    /** The significant digits of numbers in format strings. */
    @Attribute("precision")
    public static final Key<Integer> PRECISION =
            Key.<Integer>setting(6).only(digits -> digits >= 1 && digits <= 17, "1 to 17");

    /** The region or size to take from each file that is read, as in brackets after its name. */
    @Attribute("extract")
    public static final Key<Geometry> EXTRACT = Key.setting(null);

    /** The X display that is captured or that a viewer opens on, in place of the one in DISPLAY. */
    @Attribute({"server", "display"})
    public static final Key<String> SERVER = Key.setting(null);

    private Preferences() {}

    /** Whether every pixel is black or white; setting it makes them so. */
    @Attribute("monochrome")
    public static boolean monochrome(Image image) {
        return TypeAttribute.type(image) == ImageType.BILEVEL;
    }

    @Attribute("monochrome")
    public static Image monochrome(Image image, boolean bilevel) {
        return bilevel ? TypeAttribute.type(image, ImageType.BILEVEL) : image;
    }
}
