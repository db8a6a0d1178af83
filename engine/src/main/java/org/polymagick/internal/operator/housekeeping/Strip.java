package org.polymagick.internal.operator.housekeeping;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/**
 * Removes all metadata: EXIF with its GPS position and thumbnail, XMP, IPTC, the ICC profile, the density and every
 * text. The pixels are first turned upright and converted to sRGB, so the picture looks the same.
 */
@Operator(option = "-strip")
public record Strip() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        return IccConversion.toSrgb(Turn.upright(image))
                .with(Keys.PROFILES, null)
                .with(Keys.PROPERTIES, null)
                .with(Keys.ORIENTATION, null)
                .with(Keys.DENSITY, null)
                .with(Keys.UNITS, null);
    }
}
