package org.polymagick.internal.operator.text;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.text.TextKeys;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Density;
import org.polymagick.value.FontStretch;
import org.polymagick.value.FontStyle;
import org.polymagick.value.FontWeight;
import org.polymagick.value.TextDirection;

/** An image's attributes, with the parameters that a call was given in their place. */
record TextSettings(Attributes attributes) {
    private static final List<String> UNICODE = List.of("Unicode", "UTF-8", "None");

    static TextSettings of(Image image) {
        return new TextSettings(image.attributes());
    }

    <T> TextSettings with(Key<T> key, @Nullable T given) {
        return new TextSettings(attributes.overridden(key, given));
    }

    /** A family that is given wins over a font that was only set. */
    TextSettings font(
            @Nullable String font,
            @Nullable String family,
            @Nullable FontStyle style,
            @Nullable FontStretch stretch,
            @Nullable FontWeight weight) {
        return new TextSettings(family == null ? attributes : attributes.with(Keys.FONT, null))
                .with(Keys.FONT, font)
                .with(TextKeys.FAMILY, family)
                .with(TextKeys.STYLE, style)
                .with(TextKeys.STRETCH, stretch)
                .with(TextKeys.WEIGHT, weight);
    }

    TextSettings size(@Nullable Double pointsize, @Nullable Density density) {
        return with(Keys.POINT_SIZE, pointsize).with(TextKeys.DENSITY, density);
    }

    TextSettings spacing(@Nullable Double kerning, @Nullable Double interline, @Nullable Double interword) {
        return with(TextKeys.KERNING, kerning)
                .with(TextKeys.INTERLINE_SPACING, interline)
                .with(TextKeys.INTERWORD_SPACING, interword);
    }

    TextSettings reading(@Nullable String encoding, @Nullable TextDirection direction) {
        if (encoding != null && !Names.isAmong(encoding, UNICODE)) {
            throw new IllegalArgumentException("the encoding '" + encoding
                    + "' cannot be used: a script's texts are Unicode, so decode the text first and leave it out");
        }
        return with(TextKeys.DIRECTION, direction);
    }
}
