package org.polymagick.internal.operator.threshold;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Colorspace;

/** Replaces the colours of a picture with greys. */
final class Shades {
    private Shades() {}

    /** The picture's intensities through a curve. */
    static Image ofIntensity(Image image, Curve curve, SampleType type) {
        Pixels intensities = Intensities.of(image);
        return of(image, intensities.map(intensities.shape().withType(type), in -> (y, row) -> {
            in.read(y, row);
            curve.apply(row[0], image.width());
        }));
    }

    /** One channel of levels as the picture's colours, in its own space and with its own alpha. */
    static Image of(Image image, Pixels levels) {
        Image gray = image.withProfile(Profiles.ICC, null).withPixels(levels, Colorspace.GRAY);
        Image shades = Layouts.inSpace(gray, image.shape().colors() == 1 ? Colorspace.GRAY : image.colorspace());
        Pixels colors = shades.pixels();
        if (!image.hasAlpha()) {
            return image.withPixels(colors);
        }
        Shape shape = image.shape().holding(colors.shape().type());
        return image.withPixels(Pixels.of(new Stage(shape, image.pixels(), colors) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                return (y, row) -> {
                    readers.get(0).read(y, row);
                    readers.get(1).read(y, row);
                };
            }
        }));
    }
}
