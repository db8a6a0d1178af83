package org.polymagick.internal.operator.effect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;
import org.polymagick.value.Numbers;
import org.polymagick.value.Region;
import org.polymagick.value.VirtualPixel;

/** Replaces the picture with its soft shadow in the background colour, placed on the page so that it can be merged under it. */
@Operator(option = "-shadow", example = "'80x3+5+5'")
public record Shadow(
        @Param("opacity, sigma and offset, such as 80x3+5+5; an offset that it leaves out is +4+4") @Nullable
        Numbers geometry,

        @Param(value = "opacity in percent, by default 80", aliases = "opacity", min = 0) @Nullable
        Double alpha,

        @Param(value = "softness in pixels, by default 1", min = 0) @Nullable
        Double sigma,

        @Param("pixels that the shadow falls to the right") @Nullable
        Integer x,

        @Param("pixels that the shadow falls downwards") @Nullable
        Integer y)
        implements FrameOperator {
    private static final int FARTHEST = 1_000_000;

    @Override
    public Image apply(Image image) {
        Numbers numbers = EffectGeometry.numbers(geometry, 4, "OPACITYxSIGMA+X+Y");
        double opacity = EffectGeometry.notNegative(numbers.get(0, alpha, 80), "opacity") / 100;
        Gaussian blur = new Gaussian(0, numbers.get(1, sigma, 1));
        int border = (int) Math.round(2 * blur.sigma());
        int right = offset(numbers, 2, x) - border;
        int down = offset(numbers, 3, y) - border;
        Image cover = Image.of(cover(image, (float) opacity));
        Pixels bordered = Surround.of(cover, VirtualPixel.BLACK).padded(border, border, border, border);
        Region page = image.page();
        return inBackgroundColor(image, blur.blur(Image.of(bordered)).pixels())
                .with(
                        Keys.PAGE,
                        new Region(
                                Math.max(0, page.width() + 2 * border + right),
                                Math.max(0, page.height() + 2 * border + down),
                                page.x() + right,
                                page.y() + down));
    }

    private int offset(Numbers numbers, int place, @Nullable Integer given) {
        double pixels = numbers.get(place, given, geometry == null ? 0 : 4);
        if (Math.abs(pixels) > FARTHEST) {
            throw new IllegalArgumentException("an offset cannot be more than " + FARTHEST + " pixels");
        }
        return (int) Math.ceil(pixels - 0.5);
    }

    /** The image's alpha times the opacity, as one grey channel. */
    private static Pixels cover(Image image, float opacity) {
        Shape shape = image.shape();
        Shape gray = new Shape(shape.width(), shape.height(), 1, false, SampleType.SHORT);
        if (!shape.alpha()) {
            return Pixels.generate(gray, () -> (line, row) -> Arrays.fill(row[0], 0, gray.width(), opacity));
        }
        return image.pixels().map(gray, in -> {
            float[][] pixels = shape.newRow();
            return (line, row) -> {
                in.read(line, pixels);
                for (int i = 0; i < gray.width(); i++) {
                    row[0][i] = pixels[shape.colors()][i] * opacity;
                }
            };
        });
    }

    private static Image inBackgroundColor(Image image, Pixels cover) {
        Color color = image.get(Keys.BACKGROUND);
        Image layout = Layouts.ableToHold(image, color);
        float[] samples = Paint.samples(color, layout);
        Shape shape = cover.shape().withColors(layout.shape().colors()).withAlpha(true);
        return layout.withPixels(cover.map(shape, in -> (line, row) -> {
            in.read(line, row);
            System.arraycopy(row[0], 0, row[shape.colors()], 0, shape.width());
            for (int c = 0; c < shape.colors(); c++) {
                Arrays.fill(row[c], 0, shape.width(), samples[c]);
            }
        }));
    }
}
