package org.polymagick.internal.operator.color;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.space.SampledCurve;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Channels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Size;

/**
 * Replaces the frames by one: the sum of each frame's samples, from 0 to 1, raised to a power and weighted. It is as
 * large as the largest, and the edges of smaller ones repeat. Channels that are not named are the first frame's.
 */
@Operator(option = "-poly terms", example = "terms: [0.5, 1, 0.5, 2]")
public record Poly(
        @Param("a weight and a power for each frame, and then perhaps a constant")
        double[] terms,

        @Param(value = "channels to sum", orElse = "Default")
        Channels channel)
        implements Operation {

    @Override
    public List<Image> apply(List<Image> frames) {
        if (terms.length / 2 != frames.size()) {
            throw new IllegalArgumentException("the terms need a weight and a power for each frame: give "
                    + 2 * frames.size() + " numbers, or one more for a constant, not " + terms.length);
        }
        Image colored = frames.stream()
                .filter(frame -> frame.shape().colors() > 1)
                .findFirst()
                .orElse(frames.get(0));
        Colorspace space = ChannelChoice.prepare(colored, channel).colorspace();
        boolean alpha = frames.stream()
                .anyMatch(frame -> ChannelChoice.prepare(frame, channel).hasAlpha());
        List<Image> alike = frames.stream()
                .map(frame -> Layouts.fitted(frame, space, alpha))
                .toList();
        Shape shape = alike.get(0).shape().computed();
        for (Image frame : alike) {
            shape = shape.withSize(Math.max(shape.width(), frame.width()), Math.max(shape.height(), frame.height()))
                    .holding(frame.shape().type());
        }
        return List.of(alike.get(0).withPixels(Pixels.of(new Sum(shape, alike))));
    }

    private final class Sum extends Stage {
        private final List<Size> sizes;
        private final List<Curve> powers;
        private final boolean[] chosen;

        Sum(Shape shape, List<Image> frames) {
            super(shape, frames.stream().map(Image::pixels).toArray(Pixels[]::new));
            sizes = frames.stream().map(Image::size).toList();
            powers = IntStream.range(0, frames.size())
                    .mapToObj(i -> power(terms[2 * i + 1]))
                    .toList();
            chosen = ChannelChoice.chosen(shape, channel);
        }

        @Override
        protected RowReader open(List<RowReader> readers) {
            float[][] term = shape().newRow();
            float constant = terms.length % 2 == 1 ? (float) terms[terms.length - 1] : 0;
            return (y, row) -> {
                for (int i = 0; i < readers.size(); i++) {
                    int width = sizes.get(i).width();
                    readers.get(i).read(Math.min(y, sizes.get(i).height() - 1), term);
                    for (int c = 0; c < chosen.length; c++) {
                        Arrays.fill(term[c], width, term[c].length, term[c][width - 1]);
                        if (i == 0 && chosen[c]) {
                            Arrays.fill(row[c], 0, term[c].length, constant);
                        } else if (i == 0) {
                            System.arraycopy(term[c], 0, row[c], 0, term[c].length);
                        }
                        if (chosen[c]) {
                            powers.get(i).apply(term[c], term[c].length);
                            Linear.add(term[c], (float) terms[2 * i], row[c]);
                        }
                    }
                }
            };
        }
    }

    private static Curve power(double exponent) {
        if (exponent == 1) {
            return (samples, count) -> {};
        }
        // Black to a negative power is very large and not infinite, so that a weight of 0 still cancels it.
        DoubleUnaryOperator formula = x -> Math.min(1e30, Math.pow(Math.max(0, x), exponent));
        return SampledCurve.ofRoot(formula)::apply;
    }
}
