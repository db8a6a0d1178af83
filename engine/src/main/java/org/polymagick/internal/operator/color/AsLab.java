package org.polymagick.internal.operator.color;

import java.util.function.UnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Colorspace;

/** Gives a picture in Lab to an operation that measures it before changing it. */
final class AsLab {
    private AsLab() {}

    /** The operation runs when the result is first read. The picture returns to its space and keeps its profile. */
    static Image revisiting(Image image, UnaryOperator<Image> operation) {
        Image bare = image.withProfile(Profiles.ICC, null).with(Intensities.METHOD, null);
        Image lab = Layouts.inSpace(bare, Colorspace.LAB);
        return image.withPixels(Pixels.defer(
                image.shape().computed(),
                () -> Layouts.inSpace(operation.apply(lab), image.colorspace()).pixels(),
                lab.pixels()));
    }
}
