package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Size;

/** Fades the picture into the background colour outside a soft oval. */
@Operator(option = "-vignette geometry", example = "'0x20+30+30', background: 'black'")
public record Vignette(
        @Param("radius, sigma and margins, such as 0x20+30+30 or 0x20+5+5%") @Nullable
        Numbers geometry,

        @Param(value = "pixels that the blur reaches; 0, the default, is as far as it matters", min = 0) @Nullable
        Double radius,

        @Param(value = "softness of the oval's edge in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param("pixels between the oval and the left and right sides; by default a tenth of the width") @Nullable
        Integer x,

        @Param("pixels between the oval and the top and bottom; by default a tenth of the height") @Nullable
        Integer y,

        @Param("colour outside the oval; by default the image's own setting") @Nullable
        Color background)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        Numbers numbers = Numbers.given(geometry, 4, "RADIUSxSIGMA+X+Y");
        Pixels oval =
                oval(image.size(), semiAxis(numbers, 2, x, image.width()), semiAxis(numbers, 3, y, image.height()));
        Pixels mask = Gaussian.of(numbers, radius, sigma).blur(Image.of(oval)).pixels();
        Color color = image.get(Keys.BACKGROUND, background);
        Image held = Layouts.ableToHold(image, color);
        Image faded = masked(Layouts.withAlpha(held), mask);
        if (color.isOpaque()) {
            return Layouts.flattened(faded, color);
        }
        return Compositor.place(Paint.filled(faded, faded.size(), color), faded, 0, 0, Compose.OVER);
    }

    /** Half a pixel more than the margin leaves, since ImageMagick strokes its oval as well as filling it. */
    private static double semiAxis(Numbers numbers, int place, @Nullable Integer given, int side) {
        double unit = given == null && numbers.has(place) && numbers.hasPercent() ? side / 100.0 : 1;
        double margin = Math.ceil(numbers.get(place, given, side / 10.0) * unit - 0.5);
        return Math.max(0, side / 2.0 - margin + 0.5);
    }

    private static Pixels oval(Size size, double across, double down) {
        Shape shape = new Shape(size.width(), size.height(), 1, false, SampleType.SHORT);
        return Pixels.generate(shape, () -> (line, row) -> {
            double v = (line - size.height() / 2.0) / down;
            for (int i = 0; i < size.width(); i++) {
                row[0][i] = across * down == 0 ? 0 : cover((i - size.width() / 2.0) / across, v, across, down);
            }
        });
    }

    /** How much of a pixel lies inside, from its distance to the outline, at a place given in semi-axes. */
    private static float cover(double u, double v, double across, double down) {
        double squared = u * u + v * v;
        double fringe = 1 / Math.min(across, down);
        if (squared == 0 || squared < 1 - 2 * fringe) {
            return 1;
        }
        if (squared > (1 + fringe) * (1 + fringe)) {
            return 0;
        }
        double reach = Math.sqrt(squared);
        return (float) (0.5 - (reach - 1) * reach / Math.hypot(u / across, v / down));
    }

    private static Image masked(Image image, Pixels mask) {
        Shape shape = image.shape().computed();
        return image.withPixels(Zip.onto(shape, image.pixels(), mask, (row, shares) -> {
            for (int i = 0; i < shape.width(); i++) {
                row[shape.colors()][i] *= shares[0][i];
            }
        }));
    }
}
