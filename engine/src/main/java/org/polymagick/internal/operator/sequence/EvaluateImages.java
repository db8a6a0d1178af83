package org.polymagick.internal.operator.sequence;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.kernel.noise.Grain;
import org.polymagick.internal.kernel.tone.Arithmetic;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Channels;
import org.polymagick.value.Evaluation;
import org.polymagick.value.Level;
import org.polymagick.value.Noise;

/**
 * Makes one picture from frames of one size. Median picks the pixel of middle brightness, and so makes no new colour.
 * Mean, RootMeanSquare, Min and Max go sample by sample, alpha included. Any other operator is Evaluate's, applied to
 * each later frame with the result so far as its number, so that Subtract takes the first frame from the second; the
 * result is as opaque as the most opaque frame.
 */
@Operator(
        option = {"-evaluate-sequence operator", "-maximum operator=Max", "-minimum operator=Min"},
        example = "operator: 'Median'")
public record EvaluateImages(
        @Param(value = "how samples are combined", orElse = "Mean")
        Evaluation operator) implements Producer {

    private static final double TOP = Level.QUANTUM;

    @Override
    public List<Image> produce(List<Image> given) {
        List<Image> frames = CommonLayout.of(Patches.mergedIfOneFile(given));
        CommonLayout.requireOneSize(frames);
        Shape shape = CommonLayout.widest(frames).computed();
        return List.of(CommonLayout.model(frames).withPixels(evaluated(frames, shape)));
    }

    private Pixels evaluated(List<Image> frames, Shape shape) {
        Noise noise = Arithmetic.noiseOf(operator);
        if (noise != null) {
            return noisy(frames, shape, new Grain(noise, 1));
        }
        List<Pixels> inputs = frames.stream().map(Image::pixels).toList();
        int count = inputs.size();
        DoubleUnaryOperator same = DoubleUnaryOperator.identity();
        return switch (operator) {
            case MEDIAN -> median(inputs, shape);
            case MEAN -> new FrameFold(same, Double::sum, Double::sum, sum -> sum / count).of(inputs, shape);
            case ROOT_MEAN_SQUARE -> {
                DoubleBinaryOperator step = (x, sum) -> sum + x * x;
                yield new FrameFold(x -> x * x, step, step, sum -> Math.sqrt(sum / count)).of(inputs, shape);
            }
            case MIN -> new FrameFold(same, Math::min, Math::min, same).of(inputs, shape);
            // Evaluate's number is a factor here, not a level.
            case MULTIPLY -> new FrameFold(same, (x, factor) -> x * factor, Math::max, same).of(inputs, shape);
            default -> {
                DoubleBinaryOperator formula = Arithmetic.formulaOf(operator);
                DoubleBinaryOperator step =
                        (x, v) -> formula.applyAsDouble(Arithmetic.level(x), Arithmetic.level(v)) / TOP;
                yield new FrameFold(same, step, Math::max, same).of(inputs, shape);
            }
        };
    }

    private static Pixels median(List<Pixels> inputs, Shape shape) {
        int count = inputs.size();
        return Zip.of(shape, inputs, () -> {
            // Each is a pixel's summed levels times the count, plus its frame's index.
            long[] ranks = new long[count];
            return (rows, row) -> {
                for (int x = 0; x < shape.width(); x++) {
                    for (int i = 0; i < count; i++) {
                        long levels = 0;
                        for (float[] samples : rows[i]) {
                            levels += Math.round(samples[x] * TOP);
                        }
                        ranks[i] = levels * count + i;
                    }
                    Arrays.sort(ranks);
                    float[][] middle = rows[Math.floorMod(ranks[count / 2], count)];
                    for (int c = 0; c < middle.length; c++) {
                        row[c][x] = middle[c][x];
                    }
                }
            };
        });
    }

    /** The result so far is the strength, from 0 to 1, of the noise on the next frame. */
    private static Pixels noisy(List<Image> frames, Shape shape, Grain grain) {
        List<Image> grainy = Chance.each(frames, (frame, dice) -> grain.addTo(frame, Channels.DEFAULT, dice));
        Pixels result = frames.get(0).pixels();
        for (int i = 1; i < frames.size(); i++) {
            result = Zip.of(
                    shape, List.of(result, frames.get(i).pixels(), grainy.get(i).pixels()), () -> (rows, row) -> {
                        for (int c = 0; c < shape.channels(); c++) {
                            for (int x = 0; x < shape.width(); x++) {
                                float clean = rows[1][c][x];
                                row[c][x] = c < shape.colors()
                                        ? clean + rows[0][c][x] * (rows[2][c][x] - clean)
                                        : Math.max(clean, rows[0][c][x]);
                            }
                        }
                    });
        }
        return result;
    }
}
