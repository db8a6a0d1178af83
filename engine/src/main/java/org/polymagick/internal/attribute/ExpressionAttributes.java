package org.polymagick.internal.attribute;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.fx.Expression;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Level;

/** The values of fx expressions, as in {@code %[fx:w/h]}. */
public final class ExpressionAttributes {
    private ExpressionAttributes() {}

    /** The value of an expression, as in fx:w/h, where s is this image and t its place in the list. */
    @Attribute("fx:")
    public static double value(ListedImage frame, String expression) {
        return Expression.parse(expression).value(frame);
    }

    /** The colour that an expression gives, as in pixel:p{3,4}, in a form such as srgb(33,21,13). */
    @Attribute("pixel:")
    public static String pixel(ListedImage frame, String expression) {
        Shape layout = layout(frame);
        float[] samples = samples(frame, expression, layout);
        if (layout.colors() == 3) {
            Image model = frame.image().shape().colors() == 3
                    ? frame.image()
                    : Layouts.inSpace(frame.image(), Colorspace.SRGB);
            Color color = Paint.color(samples, model);
            samples[0] = (float) color.red();
            samples[1] = (float) color.green();
            samples[2] = (float) color.blue();
        }
        boolean gray = frame.image().shape().colors() == 1 && samples[0] == samples[1] && samples[1] == samples[2];
        int[] levels = IntStream.range(0, gray ? 1 : layout.colors())
                .map(c -> Samples.toShort(samples[c]))
                .toArray();
        boolean bytes = Arrays.stream(levels).allMatch(level -> level % 257 == 0);
        String space = gray ? "gray" : layout.colors() == 4 ? "cmyk" : "srgb";
        StringJoiner text = new StringJoiner(",", space + (layout.alpha() ? "a(" : "("), ")");
        for (int level : levels) {
            text.add(bytes ? Integer.toString(level / 257) : Decimals.brief(100.0 * level / Level.QUANTUM) + "%");
        }
        return (layout.alpha() ? text.add(Decimals.brief(samples[layout.colors()])) : text).toString();
    }

    /** The samples that an expression gives, as in hex:p{3,4}, with two digits each, or four if the depth is over 8. */
    @Attribute("hex:")
    public static String hex(ListedImage frame, String expression) {
        HexFormat digits = HexFormat.of().withUpperCase();
        StringBuilder text = new StringBuilder();
        for (float sample : samples(frame, expression, layout(frame))) {
            text.append(
                    frame.image().get(Keys.DEPTH) <= 8
                            ? digits.toHexDigits((byte) Samples.toByte(sample))
                            : digits.toHexDigits((short) Samples.toShort(sample)));
        }
        return text.toString();
    }

    /** An expression can give a colour even on a grey image. */
    private static Shape layout(ListedImage frame) {
        Shape shape = frame.image().shape();
        return shape.withColors(Math.max(3, shape.colors()));
    }

    private static float[] samples(ListedImage frame, String expression, Shape layout) {
        double[] values = Expression.parse(expression).pixel(frame, layout);
        float[] samples = new float[values.length];
        for (int c = 0; c < samples.length; c++) {
            samples[c] = Double.isNaN(values[c]) ? 0 : Samples.clamp((float) values[c]);
        }
        return samples;
    }
}
