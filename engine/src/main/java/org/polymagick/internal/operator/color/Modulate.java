package org.polymagick.internal.operator.color;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.kernel.space.Conversion;
import org.polymagick.internal.kernel.space.Conversions;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.PixelOperator;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Level;

/**
 * Scales brightness and saturation and turns the hue, each by a percentage for which 100 is no change. It works in HSL,
 * in HSB if {@code brightness} is named, and in HWB if {@code whiteness} or {@code blackness} is.
 */
@Operator(option = "-modulate factor", example = "brightness: 110, saturation: 130")
public record Modulate(
        @Param("lightness,saturation,hue") @Nullable Numbers factor,

        @Param("turn of the hue: 0 and 200 are half a turn") @Nullable
        Double hue,

        @Param("percentage of the saturation") @Nullable Double saturation,
        @Param("percentage of the whiteness") @Nullable Double whiteness,
        @Param("percentage of the brightness") @Nullable Double brightness,
        @Param("percentage of the lightness") @Nullable Double lightness,
        @Param("percentage of the blackness") @Nullable Double blackness)
        implements FrameOperator {

    /** The space in which Modulate works when its parameters name none. */
    @Attribute("modulate:colorspace")
    public static final Key<Colorspace> SPACE = Key.setting(Colorspace.HSL)
            .only(
                    space -> space == Colorspace.HWB || space.name().matches("HS.|HCLP?|LCH..|OKLCH"),
                    "a space with a hue");

    @Override
    public Image apply(Image image) {
        Numbers given = Numbers.given(factor, 3, "lightness,saturation,hue");
        Double light = Stream.of(brightness, lightness, blackness)
                .filter(Objects::nonNull)
                .findAny()
                .orElse(null);
        double turn = (given.get(2, hue, 100) - 100) / 200;
        Change change = new Change(
                space(image),
                (float) (given.get(0, light, 100) / 100),
                (float) (given.get(1, saturation != null ? saturation : whiteness, 100) / 100),
                (float) (turn - Math.rint(turn)));
        return AsRgb.keeping(image, change::apply);
    }

    private Colorspace space(Image image) {
        boolean hwb = whiteness != null || blackness != null;
        if (hwb && (saturation != null || brightness != null || lightness != null)) {
            throw new IllegalArgumentException(
                    "whiteness and blackness do not go with saturation, brightness or lightness: use two calls");
        } else if (brightness != null && lightness != null) {
            throw new IllegalArgumentException("give brightness or lightness, not both");
        }
        return hwb
                ? Colorspace.HWB
                : brightness != null ? Colorspace.HSB : lightness != null ? Colorspace.HSL : image.get(SPACE);
    }

    private record Change(Colorspace space, float light, float chroma, float turn) implements PixelOperator {
        @Override
        public void apply(float[][] row, Shape shape) {
            int count = shape.width();
            Conversion conversion = Conversions.to(space);
            conversion.forward(row, count);
            switch (space) {
                case HWB -> whitenAndBlacken(row, count);
                case LCHAB, LCHUV -> change(row[2], row[1], 0.5f, row[0], count);
                case OKLCH -> change(row[2], row[1], 0, row[0], count);
                default -> change(row[0], row[1], 0, row[2], count);
            }
            conversion.backward(row, count);
        }

        private void change(float[] hues, float[] chromas, float noChroma, float[] lights, int count) {
            Linear.apply(hues, count, 1, turn);
            Linear.apply(chromas, count, chroma, noChroma * (1 - chroma));
            Linear.apply(lights, count, light, 0);
        }

        private void whitenAndBlacken(float[][] row, int count) {
            Linear.apply(row[0], count, 1, turn);
            for (int x = 0; x < count; x++) {
                // A grey has no hue to show where white or black is taken away.
                boolean gray = row[1][x] + row[2][x] > 1 - 0.5f / Level.QUANTUM;
                row[2][x] *= light;
                row[1][x] = gray ? 1 - row[2][x] : row[1][x] * chroma;
            }
        }
    }
}
