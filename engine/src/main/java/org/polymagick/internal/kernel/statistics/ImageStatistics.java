package org.polymagick.internal.kernel.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Level;

/**
 * The distribution of an image's samples.
 *
 * @param channels one summary for each channel, alpha included
 * @param overall the colour channels together. As in ImageMagick, the median, the deviation and the entropy are the means
 *     of the channels' own
 */
public record ImageStatistics(List<Summary> channels, Summary overall) {
    private static final Remembered<ImageStatistics> KNOWN = new Remembered<>(ImageStatistics::measure);
    private static final int FLOAT_DEPTH = 32;

    /** Measures the pixels, unless that was done before. */
    public static ImageStatistics of(Pixels pixels) {
        return KNOWN.of(pixels);
    }

    /** The fewest bits that hold every sample of every channel. */
    public int depth() {
        return channels.stream().mapToInt(Summary::depth).max().orElseThrow();
    }

    private static ImageStatistics measure(Pixels pixels) {
        Shape shape = pixels.shape();
        List<LevelCounts> counts = LevelCounts.of(pixels);
        List<Tally> tallies = shape.type() == SampleType.FLOAT
                ? tallyFloats(pixels, counts)
                : counts.stream().map(ImageStatistics::tally).toList();
        List<Summary> channels = IntStream.range(0, shape.channels())
                .mapToObj(c -> summary(counts.get(c), tallies.get(c)))
                .toList();
        return new ImageStatistics(channels, together(channels.subList(0, shape.colors()), tallies));
    }

    /** The sums of one channel, and whether its counts hold every sample exactly. */
    private record Tally(CentralSums sums, boolean binned) {}

    private static Tally tally(LevelCounts counts) {
        CentralSums sums = new CentralSums(level(counts, counts.least()));
        for (int bin = 0; bin < counts.bins(); bin++) {
            sums.add(bin / (counts.bins() - 1.0), (double) counts.count(bin));
        }
        return new Tally(sums, true);
    }

    /** Floats may lie between or beyond the bins, so they take a pass of their own. Strips are added up in order. */
    private static List<Tally> tallyFloats(Pixels pixels, List<LevelCounts> counts) {
        List<Tally> totals = new ArrayList<>();
        counts.forEach(channel -> totals.add(new Tally(new CentralSums(channel.least()), true)));
        pixels.measureRows(
                (y, row) -> Arrays.stream(row).map(ImageStatistics::tally).toList(), row -> {
                    for (int c = 0; c < row.size(); c++) {
                        totals.get(c).sums().add(row.get(c).sums());
                        totals.set(
                                c,
                                row.get(c).binned()
                                        ? totals.get(c)
                                        : new Tally(totals.get(c).sums(), false));
                    }
                });
        return totals;
    }

    private static Tally tally(float[] samples) {
        CentralSums sums = new CentralSums(samples[0]);
        boolean binned = true;
        for (float sample : samples) {
            sums.add(sample, 1);
            binned &= sample == Samples.ofShort(Samples.toShort(sample));
        }
        return new Tally(sums, binned);
    }

    private static Summary summary(LevelCounts counts, Tally tally) {
        CentralSums sums = tally.sums();
        return new Summary(
                tally.binned() ? level(counts, counts.least()) : counts.least(),
                tally.binned() ? level(counts, counts.greatest()) : counts.greatest(),
                sums.mean(),
                level(counts, counts.fromBelow((double) counts.total() / 2)),
                sums.deviation(),
                sums.skewness(),
                sums.kurtosis(),
                entropy(counts),
                tally.binned() ? depth(counts) : FLOAT_DEPTH);
    }

    /** The level that a sample stands for, free of the float's rounding. */
    private static double level(LevelCounts counts, float sample) {
        return counts.binOf(sample) / (counts.bins() - 1.0);
    }

    private static double entropy(LevelCounts counts) {
        double total = (double) counts.total();
        double entropy = 0;
        int levels = 0;
        for (int bin = 0; bin < counts.bins(); bin++) {
            double share = (double) counts.count(bin) / total;
            if (share > 0) {
                entropy -= share * Math.log(share);
                levels++;
            }
        }
        return levels < 2 ? 0 : entropy / Math.log(levels);
    }

    private static int depth(LevelCounts counts) {
        int bits = 1;
        while (!fits(counts, (1 << bits) - 1)) {
            bits++;
        }
        return bits;
    }

    private static boolean fits(LevelCounts counts, double steps) {
        for (int bin = 0; bin < counts.bins(); bin++) {
            double coarse = Math.rint(bin * steps / (counts.bins() - 1)) / steps;
            if (counts.count(bin) > 0 && Math.round(coarse * Level.QUANTUM) != Samples.toShort(counts.level(bin))) {
                return false;
            }
        }
        return true;
    }

    private static Summary together(List<Summary> colors, List<Tally> tallies) {
        CentralSums pooled = new CentralSums(colors.get(0).mean());
        tallies.subList(0, colors.size()).forEach(tally -> pooled.add(tally.sums()));
        return new Summary(
                colors.stream().mapToDouble(Summary::minimum).min().orElseThrow(),
                colors.stream().mapToDouble(Summary::maximum).max().orElseThrow(),
                pooled.mean(),
                colors.stream().mapToDouble(Summary::median).average().orElseThrow(),
                colors.stream().mapToDouble(Summary::deviation).average().orElseThrow(),
                pooled.skewness(),
                pooled.kurtosis(),
                colors.stream().mapToDouble(Summary::entropy).average().orElseThrow(),
                colors.stream().mapToInt(Summary::depth).max().orElseThrow());
    }
}
