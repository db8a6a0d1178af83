package org.polymagick.internal.kernel.mask;

import java.util.List;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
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
        Image old = fitted(before, space, alpha);
        Image changed = fitted(after, space, alpha);
        return changed.withPixels(Pixels.of(new Mix(
                changed.shape()
                        .withType(changed.shape().type().widest(old.shape().type()))
                        .computed(),
                old.pixels(),
                changed.pixels(),
                weights(mask, after.size()))));
    }

    private static Image fitted(Image image, Colorspace space, boolean alpha) {
        Image colored = Layouts.inSpace(image, space);
        return alpha ? Layouts.withAlpha(colored) : colored;
    }

    /** The mask's grey on black, cut or continued by its edge to that size. */
    private static Pixels weights(Image mask, Size size) {
        Image gray = Layouts.flattened(Layouts.inSpace(mask, Colorspace.GRAY), Color.BLACK);
        Pixels large = Surround.of(gray, VirtualPixel.EDGE)
                .padded(0, 0, Math.max(0, size.width() - gray.width()), Math.max(0, size.height() - gray.height()));
        return Window.of(large, new Region(size.width(), size.height(), 0, 0));
    }

    private static final class Mix extends Stage {
        Mix(Shape shape, Pixels old, Pixels changed, Pixels weights) {
            super(shape, old, changed, weights);
        }

        @Override
        protected RowReader open(List<RowReader> readers) {
            float[][] old = shape().newRow();
            float[][] weight = new float[1][shape().width()];
            return (y, row) -> {
                readers.get(0).read(y, old);
                readers.get(1).read(y, row);
                readers.get(2).read(y, weight);
                for (int c = 0; c < old.length; c++) {
                    mix(old[c], row[c], weight[0]);
                }
            };
        }

        private static void mix(float[] old, float[] changed, float[] weight) {
            for (int x = 0; x < weight.length; x++) {
                changed[x] = old[x] + (changed[x] - old[x]) * weight[x];
            }
        }
    }
}
