package org.polymagick.internal.kernel.quantize;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.DitherMethod;

/** Settles how an image is dithered. The answer is never {@link DitherMethod#DEFAULT}. */
public final class Dithering {
    private Dithering() {}

    /** As its attributes say. */
    public static DitherMethod of(Image image) {
        return image.get(Keys.DITHER) ? of(image, DitherMethod.DEFAULT) : DitherMethod.NONE;
    }

    /** As a parameter says, if it was given. */
    public static DitherMethod of(Image image, @Nullable DitherMethod given) {
        if (given == null) {
            return of(image);
        }
        DitherMethod method = given == DitherMethod.DEFAULT ? image.get(Keys.DITHER_METHOD) : given;
        return method == DitherMethod.DEFAULT ? DitherMethod.FLOYD_STEINBERG : method;
    }
}
