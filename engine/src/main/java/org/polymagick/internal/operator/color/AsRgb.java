package org.polymagick.internal.operator.color;

import java.util.function.UnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.value.Colorspace;

/** Gives red, green and blue to an operator that needs them, so that it does the same to any picture. */
final class AsRgb {
    private AsRgb() {}

    /** For an operation that may colour a grey picture. Any other picture returns to its space and keeps its profile. */
    static Image coloring(Image image, UnaryOperator<Image> operation) {
        if (image.shape().colors() == 1) {
            return operation.apply(Layouts.inSpace(image, Colorspace.SRGB));
        }
        return keeping(image, operation);
    }

    /** For an operation that leaves grey grey. The picture returns to its space and keeps its profile. */
    static Image keeping(Image image, UnaryOperator<Image> operation) {
        Colorspace space = image.colorspace();
        if (space == Colorspace.SRGB || space == Colorspace.RGB) {
            return operation.apply(image);
        }
        Image bare = image.withProfile(Profiles.ICC, null).with(Intensities.METHOD, null);
        Image changed = operation.apply(Layouts.inSpace(bare, Colorspace.SRGB));
        return image.withPixels(Layouts.inSpace(changed, space).pixels());
    }
}
