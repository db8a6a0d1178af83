package org.polymagick.internal.operator.threshold;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Intensities;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Level;
import org.polymagick.value.ThresholdMethod;

/** Thresholds at a level that is chosen from the histogram, and notes it in the property auto-threshold:threshold. */
@Operator(option = "-auto-threshold method", example = "method: 'Otsu'")
public record AutoThreshold(
        @Param(value = "how the level is chosen", orElse = "Otsu")
        ThresholdMethod method) implements CanvasOperator {

    private static final int BINS = 256;

    @Override
    public Image apply(Image image) {
        long[] counts = LevelCounts.of(Intensities.of(image)).get(0).inBins(BINS);
        int[] used = IntStream.range(0, BINS).filter(bin -> counts[bin] > 0).toArray();
        int first = used[0];
        int last = used[used.length - 1];
        // A blank page has no two classes: it goes to whichever of black and white is nearer.
        int bin = first == last
                ? BINS / 2 - 1
                : switch (method) {
                    case OTSU -> best(first, last, split -> separation(counts, split));
                    case KAPUR ->
                        best(first, last, split -> entropy(counts, 0, split + 1) + entropy(counts, split + 1, BINS));
                    case TRIANGLE -> foot(counts, first, last);
                };
        Level level = new Level(bin / (BINS - 1.0));
        String percent = new BigDecimal(100 * level.unit(), new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
        return Shades.ofIntensity(image, Cutoffs.step(level), SampleType.BYTE)
                .withProperty("auto-threshold:threshold", percent + "%");
    }

    /** The first bin, from {@code from} up to {@code to}, that has the highest score. */
    private static int best(int from, int to, IntToDoubleFunction score) {
        double[] scores = IntStream.range(from, to).mapToDouble(score).toArray();
        int best = 0;
        for (int i = 1; i < scores.length; i++) {
            best = scores[i] > scores[best] ? i : best;
        }
        return from + best;
    }

    /** Otsu (1979): the variance between the bins up to {@code split} and those after it. */
    private static double separation(long[] counts, int split) {
        double[] pixels = new double[2];
        double[] sums = new double[2];
        for (int bin = 0; bin < BINS; bin++) {
            int side = bin <= split ? 0 : 1;
            pixels[side] += (double) counts[bin];
            sums[side] += (double) counts[bin] * bin;
        }
        double gap = sums[1] / pixels[1] - sums[0] / pixels[0];
        return pixels[0] * pixels[1] * gap * gap;
    }

    /** Kapur, Sahoo and Wong (1985): the entropy of one class. */
    private static double entropy(long[] counts, int from, int to) {
        double total = (double) Arrays.stream(counts, from, to).sum();
        return -Arrays.stream(counts, from, to)
                .filter(count -> count > 0)
                .mapToDouble(count -> (double) count / total)
                .map(share -> share * Math.log(share))
                .sum();
    }

    /** Zack, Rogers and Latt (1977): the bin furthest below the line from the peak to the end of the longer tail. */
    private static int foot(long[] counts, int first, int last) {
        int peak = best(first, last + 1, bin -> (double) counts[bin]);
        int end = peak - first >= last - peak ? first : last;
        return best(
                Math.min(peak, end),
                Math.max(peak, end),
                bin -> (double) counts[peak] * (bin - end) / (peak - end) - (double) counts[bin]);
    }
}
