package org.polymagick.internal.operator.composite;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Region;

/** Makes an anaglyph for red and cyan glasses: red from this picture, and green and blue from the other. */
@Operator(example = "image: right, x: 4")
public record Stereo(
        @Param("the right eye's view, of the same size") Image image,

        @Param(value = "pixels to move this picture right", orElse = "0")
        int x,

        @Param(value = "pixels to move this picture down", orElse = "0")
        int y)
        implements CanvasOperator {

    @Override
    public Image apply(Image left) {
        if (!left.size().equals(image.size())) {
            throw new IllegalArgumentException(
                    "left and right image sizes differ: " + left.size() + " and " + image.size());
        }
        boolean alpha = left.hasAlpha() || image.hasAlpha();
        Image first = Layouts.fitted(left, Colorspace.SRGB, alpha);
        Pixels moved = moved(first);
        Pixels right = Layouts.fitted(image, Colorspace.SRGB, alpha).pixels();
        Shape both = moved.shape().holding(right.shape().type());
        return first.withPixels(Zip.onto(alpha ? both.computed() : both, right, moved, (row, other) -> {
            System.arraycopy(other[0], 0, row[0], 0, both.width());
            for (int i = 0; alpha && i < both.width(); i++) {
                row[3][i] = (row[3][i] + other[3][i]) / 2;
            }
        }));
    }

    /** Virtual pixels fill what the move uncovers. */
    private Pixels moved(Image left) {
        if (Math.abs(x) > left.width() || Math.abs(y) > left.height()) {
            throw new IllegalArgumentException("x and y cannot be larger than the " + left.size() + " picture");
        }
        Pixels padded = Surround.of(left).padded(Math.max(0, x), Math.max(0, y), Math.max(0, -x), Math.max(0, -y));
        return Window.of(padded, new Region(left.width(), left.height(), Math.max(0, -x), Math.max(0, -y)));
    }
}
