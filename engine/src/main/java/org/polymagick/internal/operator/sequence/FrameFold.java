package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;

/**
 * Folds any number of frames into one, sample by sample. A few frames stream together; of more, a batch at a time is
 * folded into a stored total, so that memory does not grow with their number.
 *
 * @param start the total of the first frame's sample
 * @param colorStep the new total, from a later frame's sample and the total so far
 * @param alphaStep the same for alpha
 * @param finish the result for a total
 */
record FrameFold(
        DoubleUnaryOperator start,
        DoubleBinaryOperator colorStep,
        DoubleBinaryOperator alphaStep,
        DoubleUnaryOperator finish) {

    private static final int BATCH = 32;

    Pixels of(List<Pixels> frames, Shape shape) {
        if (frames.size() <= BATCH) {
            return folded(frames, shape, start, finish);
        }
        return Pixels.defer(shape, () -> {
            Shape totals = shape.withType(SampleType.FLOAT);
            DoubleUnaryOperator same = DoubleUnaryOperator.identity();
            Pixels total = folded(frames.subList(0, BATCH), totals, start, same);
            for (int from = BATCH; from < frames.size(); from += BATCH) {
                int to = Math.min(frames.size(), from + BATCH);
                List<Pixels> batch = new ArrayList<>(frames.subList(from, to));
                batch.add(0, Pixels.of(total.raster()));
                total = to < frames.size() ? folded(batch, totals, same, same) : folded(batch, shape, same, finish);
            }
            return total;
        });
    }

    private Pixels folded(List<Pixels> inputs, Shape shape, DoubleUnaryOperator first, DoubleUnaryOperator last) {
        return Zip.of(shape, inputs, () -> (rows, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                DoubleBinaryOperator step = c < shape.colors() ? colorStep : alphaStep;
                for (int x = 0; x < shape.width(); x++) {
                    double total = first.applyAsDouble(rows[0][c][x]);
                    for (int i = 1; i < rows.length; i++) {
                        total = step.applyAsDouble(rows[i][c][x], total);
                    }
                    double result = last.applyAsDouble(total);
                    row[c][x] = Double.isNaN(result) ? 0 : (float) result;
                }
            }
        });
    }
}
