package org.polymagick.internal.operator.color;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.syntax.Numbers;

/** How many of an image's darkest and lightest pixels are to be clipped. */
record Tails(double darkest, double lightest) {
    Tails {
        if (darkest < 0 || lightest < 0) {
            throw new IllegalArgumentException("a black or white point must lie between none and all of the pixels");
        }
    }

    /** From {@code darkest x lightest}, in pixels or per cent. A lone number is for both. */
    static Tails of(@Nullable Numbers levels, Image image) {
        Numbers given = Numbers.given(levels, 2, "darkest x lightest");
        double scale = given.hasPercent() ? pixels(image) / 100 : 1;
        return new Tails(scale * given.get(0, 0), scale * given.get(1, given.get(0, 0)));
    }

    /** One number of pixels, or a percentage of them all. */
    static double count(Numbers point, Image image) {
        return of(point.atMost(1, "one count of pixels"), image).darkest();
    }

    static double pixels(Image image) {
        return (double) image.width() * image.height();
    }
}
