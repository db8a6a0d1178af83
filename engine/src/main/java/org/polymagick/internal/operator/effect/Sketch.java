package org.polymagick.internal.operator.effect;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.convolve.Gaussian;
import org.polymagick.internal.kernel.convolve.Streak;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Dice;
import org.polymagick.internal.kernel.relief.Edges;
import org.polymagick.internal.kernel.resize.FilterCurve;
import org.polymagick.internal.kernel.resize.Resampling;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Filter;
import org.polymagick.value.Size;

/** Lightens the picture with random pencil strokes. Set the attribute seed to get the same strokes on every run. */
@Operator(option = "-sketch geometry", example = "'0x10+120'")
public record Sketch(
        @Param("radius, sigma and angle, such as 0x10+120") @Nullable
        Numbers geometry,

        @Param(value = "limit to the length and width of a stroke; 0, the default, leaves it to sigma", min = 0)
        @Nullable
        Double radius,

        @Param(value = "length of the strokes, as a deviation in half pixels; by default 1", min = 0) @Nullable
        Double sigma,

        @Param("direction of the strokes, in degrees clockwise from the right; by default 0") @Nullable
        Double angle)
        implements Operation {

    /** The share of the picture that is not dodged. */
    private static final float KEPT = 0.2f;

    /** Spares the dodge a division by zero, and is too small for 16 bits to show. */
    private static final float TINY = 1e-9f;

    @Override
    public List<Image> apply(List<Image> frames) {
        Numbers numbers = Numbers.plain(geometry, 3, "RADIUSxSIGMA+ANGLE");
        Gaussian gaussian = Gaussian.of(numbers, radius, sigma);
        double degrees = numbers.get(2, angle, 0);
        return Chance.each(frames, (image, dice) -> dodged(image, strokes(image.size(), gaussian, degrees, dice)));
    }

    /** The edges of streaked noise, drawn at twice the size so that the lines come out fine. */
    private static Pixels strokes(Size size, Gaussian gaussian, double degrees, Dice dice) {
        Shape twice = new Shape(2 * size.width(), 2 * size.height(), 1, false, SampleType.SHORT);
        Image noise = Image.of(Pixels.generate(twice, () -> (y, row) -> {
            for (int x = 0; x < twice.width(); x++) {
                row[0][x] = dice.uniform(x, y, 0);
            }
        }));
        Image lines = Edges.darkOnWhite(Edges.of(Streak.apply(noise, gaussian, degrees), gaussian.radius()));
        return Resampling.filtered(lines.pixels(), size, FilterCurve.of(Filter.LANCZOS));
    }

    private static Image dodged(Image image, Pixels strokes) {
        Shape shape = image.shape().computed();
        return image.withPixels(Zip.onto(shape, image.pixels(), strokes, (row, paper) -> {
            for (int c = 0; c < shape.colors(); c++) {
                dodge(row[c], paper[0], shape.colors() == 4 ? 1 : 0);
            }
        }));
    }

    /** Colour dodge, of samples whose darkest value is {@code black}: 0 for light and 1 for ink. */
    private static void dodge(float[] samples, float[] paper, float black) {
        float sign = 1 - 2 * black;
        for (int x = 0; x < paper.length; x++) {
            float light = (samples[x] - black) * sign;
            float dodged = light / (1 - paper[x] + TINY);
            samples[x] = black + sign * Math.min(Math.max(1, light), KEPT * light + (1 - KEPT) * dodged);
        }
    }
}
