package org.polymagick.internal.io;

import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;

/** Folds into the pixels whatever a format cannot hold, so that the file shows the picture that the image does. */
final class Fitting {
    private Fitting() {}

    static Image fit(Image image, FormatSpec format) {
        boolean raw = format.has(Trait.RAW);
        Image fitted = raw || format.has(Trait.ORIENTATION) ? image : Turn.upright(image);
        if (raw) {
            // Linear light is a curve, as a profile is, and bare samples say nothing of either.
            Colorspace labelled = fitted.colorspace() == Colorspace.RGB ? Colorspace.SRGB : fitted.colorspace();
            fitted = new Image(fitted.pixels(), labelled, fitted.attributes()).withProfile(Profiles.ICC, null);
        } else if (!format.has(Trait.ICC)) {
            fitted = IccConversion.toSrgb(fitted);
        }
        if (!format.has(Trait.ANY_SAMPLES)) {
            Colorspace plain = fitted.shape().colors() == 1 ? Colorspace.GRAY : Colorspace.SRGB;
            fitted = clamped(holds(format, fitted.colorspace()) ? fitted : Layouts.inSpace(fitted, plain));
        }
        return Profiles.upToDate(format.has(Trait.ALPHA) ? fitted : Layouts.flattened(fitted));
    }

    private static boolean holds(FormatSpec format, Colorspace space) {
        return space == Colorspace.CMYK ? format.has(Trait.CMYK) : space == Colorspace.GRAY || space == Colorspace.SRGB;
    }

    private static Image clamped(Image image) {
        Shape shape = image.shape();
        return shape.type() == SampleType.FLOAT
                ? image.withPixels(image.pixels().map(shape.withType(SampleType.SHORT), in -> in))
                : image;
    }
}
