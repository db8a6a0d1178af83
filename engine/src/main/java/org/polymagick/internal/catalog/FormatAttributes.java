package org.polymagick.internal.catalog;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;

/** The attributes that name a format. */
public final class FormatAttributes {
    /** The image's format; set it to choose the format of a blob, or of a file whose name and content do not say. */
    @Attribute("magick")
    public static final Key<String> CHOSEN =
            Key.<String>fact(null).only(name -> Catalog.format(name) != null, "a known format");

    private FormatAttributes() {}

    @Attribute("magick")
    public static String magick(Image image) {
        FormatSpec format = formatOf(image);
        return format == null ? "" : format.name();
    }

    /** The media type of the image's format. */
    @Attribute("mime")
    public static @Nullable String mime(Image image) {
        FormatSpec format = formatOf(image);
        return format == null ? null : format.mediaType();
    }

    /** A description of the image's format. */
    @Attribute("format")
    public static @Nullable String description(Image image) {
        FormatSpec format = formatOf(image);
        return format == null ? null : format.help();
    }

    /** The format that was chosen, or else the one that the image came in. */
    public static @Nullable FormatSpec formatOf(Image image) {
        return Catalog.format(image.get(Keys.FORMAT, image.find(CHOSEN)));
    }
}
