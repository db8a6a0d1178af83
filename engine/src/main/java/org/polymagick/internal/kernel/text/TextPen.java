package org.polymagick.internal.kernel.text;

import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.raster.Ink;

/** The inks that text is painted with, and the width of its outline. */
public record TextPen(Ink fill, Ink stroke, double strokeWidth, Ink under, boolean antialias) {

    /** The pen that the settings describe. */
    public static TextPen of(Attributes settings) {
        return new TextPen(
                Ink.of(settings.get(Keys.FILL)),
                Ink.of(settings.get(Keys.STROKE)),
                settings.get(Keys.STROKE_WIDTH),
                Ink.of(settings.get(TextKeys.UNDERCOLOR)),
                settings.get(Keys.ANTIALIAS));
    }

    /** The width of the outline that shows. */
    public double outline() {
        return stroke.isInvisible() ? 0 : strokeWidth;
    }
}
