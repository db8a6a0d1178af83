package org.polymagick.internal.kernel.mask;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.VirtualPixel;

/** The mask that later operators write through. */
public final class WriteMask {
    /** An image whose brightness says how much of each later change takes effect: none under black, all under white. */
    @Attribute({"mask", "clip-mask", "write-mask"})
    public static final Key<Image> MASK = Key.fact(null);

    private WriteMask() {}

    /** An operator's result, held back where the mask of its input is dark. A change of size ends the mask. */
    public static Image applied(Image before, Image after) {
        Image mask = before.find(MASK);
        if (mask == null || before.pixels().equals(after.pixels())) {
            return after;
        } else if (!before.size().equals(after.size())) {
            return after.with(MASK, null);
        }
        // A masked change to grey must not take the colour from the rest.
        Colorspace space =
                after.shape().colors() == 1 && before.shape().colors() > 1 ? before.colorspace() : after.colorspace();
        boolean alpha = before.hasAlpha() || after.hasAlpha();
        Image old = Layouts.fitted(before, space, alpha);
        Image changed = Layouts.fitted(after, space, alpha);
        return changed.withPixels(
                Pixels.of(new MaskedMix(old.pixels(), changed.pixels(), weights(mask, after.size()))));
    }

    /** The mask's grey on black, cut or continued by its edge to that size. */
    private static Pixels weights(Image mask, Size size) {
        Image gray = Layouts.flattened(Layouts.inSpace(mask, Colorspace.GRAY), Color.BLACK);
        Pixels large = Surround.of(gray, VirtualPixel.EDGE)
                .padded(0, 0, Math.max(0, size.width() - gray.width()), Math.max(0, size.height() - gray.height()));
        return Window.of(large, new Region(size.width(), size.height(), 0, 0));
    }
}
