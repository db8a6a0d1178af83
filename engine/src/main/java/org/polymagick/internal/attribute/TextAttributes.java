package org.polymagick.internal.attribute;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.image.Template;

/** The texts that travel with an image. Their {@code %} escapes are filled in when they are set. */
public final class TextAttributes {
    private TextAttributes() {}

    /** A remark that is written into the file. */
    @Attribute("comment")
    public static @Nullable String comment(Image image) {
        return image.property("comment");
    }

    @Attribute("comment")
    public static Image comment(ListedImage frame, Template text) {
        return text.asProperty(frame, "comment");
    }

    /** A short title. */
    @Attribute("label")
    public static @Nullable String label(Image image) {
        return image.property("label");
    }

    @Attribute("label")
    public static Image label(ListedImage frame, Template text) {
        return text.asProperty(frame, "label");
    }

    /** A text for %[name] that is never written to a file, as -define gives one; the empty text removes it. */
    @Attribute("option:")
    public static @Nullable String option(Image image, String name) {
        return image.get(Keys.ARTIFACTS).get(name);
    }

    @Attribute("option:")
    public static Image option(Image image, String name, String text) {
        return image.withArtifact(name, text.isEmpty() ? null : text);
    }
}
