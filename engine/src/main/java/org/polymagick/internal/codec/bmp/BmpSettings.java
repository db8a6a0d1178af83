package org.polymagick.internal.codec.bmp;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Key;

/** The attributes that only the BMP encoder reads. */
public final class BmpSettings {
    /** The version of a BMP file's header: bmp2, bmp3 or bmp4; else it is the oldest that holds the image. */
    @Attribute("bmp:format")
    public static final Key<String> VERSION =
            Key.<String>setting(null).only(name -> name.matches("(?i)bmp[234]"), "bmp2, bmp3 or bmp4");

    /** Asks for a BMP file with pixels of 16 bits: RGB555, RGB565, ARGB1555 or ARGB4444. */
    @Attribute("bmp:subtype")
    public static final Key<String> SUBTYPE = Key.<String>setting(null)
            .only(name -> name.matches("(?i)RGB555|RGB565|ARGB1555|ARGB4444"), "RGB555, RGB565, ARGB1555 or ARGB4444");

    /** Whether a BMP file of version 3 has alpha in the spare byte of its pixels, where not every program looks. */
    @Attribute("bmp3:alpha")
    public static final Key<Boolean> ALPHA_IN_VERSION_3 = Key.setting(false);

    private BmpSettings() {}
}
