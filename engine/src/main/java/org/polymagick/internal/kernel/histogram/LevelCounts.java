package org.polymagick.internal.kernel.histogram;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/**
 * How many pixels have each level of one channel. There are 256 bins for 8-bit samples and 65,536 for all others, so
 * nothing is lost but for floats, which count in the nearest bin.
 */
public final class LevelCounts {
    private final long[] counts;
    private float least = Float.POSITIVE_INFINITY;
    private float greatest = Float.NEGATIVE_INFINITY;

    private LevelCounts(int bins) {
        counts = new long[bins];
    }

    /** Counts every channel, alpha included, in one parallel pass. */
    public static List<LevelCounts> of(Pixels pixels) {
        Shape shape = pixels.shape();
        // A strip borrows a set of counts, so there are no more sets than threads however tall the image is.
        Queue<List<LevelCounts>> idle = new ConcurrentLinkedQueue<>();
        pixels.scan(
                pixels.stripRows(),
                () -> {
                    float[][] row = shape.newRow();
                    return (rows, top, bottom) -> {
                        List<LevelCounts> set = Objects.requireNonNullElseGet(idle.poll(), () -> empty(shape));
                        for (int y = top; y < bottom; y++) {
                            rows.read(y, row);
                            for (int c = 0; c < row.length; c++) {
                                set.get(c).add(row[c], shape.type());
                            }
                        }
                        return idle.add(set);
                    };
                },
                added -> true);
        return IntStream.range(0, shape.channels())
                .mapToObj(c -> sum(idle.stream().map(set -> set.get(c)).toList()))
                .toList();
    }

    private static List<LevelCounts> empty(Shape shape) {
        return Stream.generate(() -> new LevelCounts(shape.type() == SampleType.BYTE ? 1 << 8 : 1 << 16))
                .limit(shape.channels())
                .toList();
    }

    private void add(float[] samples, SampleType type) {
        switch (type) {
            case BYTE -> {
                for (float sample : samples) {
                    counts[Samples.toByte(sample)]++;
                }
            }
            case SHORT -> {
                for (float sample : samples) {
                    counts[Samples.toShort(sample)]++;
                }
            }
            case FLOAT -> {
                for (float sample : samples) {
                    counts[Samples.toShort(Samples.clamp(sample))]++;
                    least = sample < least ? sample : least;
                    greatest = sample > greatest ? sample : greatest;
                }
            }
        }
    }

    /** The counts of several channels of one image together. */
    public static LevelCounts sum(List<LevelCounts> parts) {
        LevelCounts sum = new LevelCounts(parts.get(0).bins());
        for (LevelCounts part : parts) {
            for (int bin = 0; bin < sum.bins(); bin++) {
                sum.counts[bin] += part.counts[bin];
            }
            sum.least = Math.min(sum.least, part.least);
            sum.greatest = Math.max(sum.greatest, part.greatest);
        }
        return sum;
    }

    public int bins() {
        return counts.length;
    }

    public long count(int bin) {
        return counts[bin];
    }

    /** The sample that a bin stands for. */
    public float level(int bin) {
        return Samples.ofShort(bin * (0xFFFF / (bins() - 1)));
    }

    /** The nearest bin to any sample. */
    public int binOf(double sample) {
        return (int) Math.round(Math.max(0, Math.min(1, sample)) * (bins() - 1));
    }

    public long total() {
        return Arrays.stream(counts).sum();
    }

    /** The counts in that many evenly spaced bins, each level going to the nearest. */
    public long[] inBins(int number) {
        long[] binned = new long[number];
        for (int bin = 0; bin < bins(); bin++) {
            binned[(int) Math.round((double) bin * (number - 1) / (bins() - 1))] += counts[bin];
        }
        return binned;
    }

    /** The least sample, which for floats may lie outside 0 to 1. */
    public float least() {
        return least <= greatest ? least : fromBelow(0);
    }

    /** The greatest sample, which for floats may lie outside 0 to 1. */
    public float greatest() {
        return least <= greatest ? greatest : fromAbove(0);
    }

    public double mean() {
        double sum = 0;
        for (int bin = 0; bin < bins(); bin++) {
            sum += (double) counts[bin] * bin;
        }
        return sum / (bins() - 1) / (double) total();
    }

    /** The least level that is left when that many of the darkest pixels are set aside. */
    public float fromBelow(double pixels) {
        int bin = 0;
        for (long seen = counts[bin]; (double) seen <= pixels && bin < bins() - 1; seen += counts[bin]) {
            bin++;
        }
        return level(bin);
    }

    /** The greatest level that is left when that many of the lightest pixels are set aside. */
    public float fromAbove(double pixels) {
        int bin = bins() - 1;
        for (long seen = counts[bin]; (double) seen <= pixels && bin > 0; seen += counts[bin]) {
            bin--;
        }
        return level(bin);
    }
}
