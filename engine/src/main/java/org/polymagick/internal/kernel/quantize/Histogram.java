package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The visible colours of pictures, in a bounded number of bins. Bins start as single colours, and lose a bit in each
 * channel whenever there are too many. Each keeps exact sums, so it stands for the true mean of its pixels.
 */
final class Histogram {
    /** The sum of each channel, then the count. */
    private static final int FIELDS = Rgba.CHANNELS + 1;

    private final int mostBins;
    private final SplittableRandom gaps = new SplittableRandom(0);
    private ColorSet bins = new ColorSet();
    private long[] sums = new long[64 * FIELDS];
    private int droppedBits;
    private long mask = -1;
    private boolean transparent;

    /** Bins start with that many of each channel's 16 bits. */
    Histogram(int mostBins, int bits) {
        this.mostBins = mostBins;
        while (droppedBits < Short.SIZE - bits) {
            coarsen();
        }
    }

    /** Counts about one in {@code step} of the colours. The gaps vary, so that no regular pattern is missed. */
    void add(long[] colors, int step) {

        for (int i = 0; i < colors.length; i += step == 1 ? 1 : gaps.nextInt(1, 2 * step)) {
            long color = colors[i];
            if (Rgba.channel(color, Rgba.ALPHA) == 0) {
                transparent = true;
                continue;
            }
            int at = binOf(color);
            for (int c = 0; c < Rgba.CHANNELS; c++) {
                sums[at + c] += Rgba.channel(color, c);
            }
            sums[at + Rgba.CHANNELS]++;
            while (bins.size() > mostBins) {
                coarsen();
            }
        }
    }

    private int binOf(long color) {
        int at = bins.add(color & mask) * FIELDS;
        if (at == sums.length) {
            sums = Arrays.copyOf(sums, 2 * at);
        }
        return at;
    }

    private void coarsen() {
        ColorSet fine = bins;
        long[] fineSums = sums;
        mask &= ~(Rgba.of(1, 1, 1, 1) << droppedBits++);
        bins = new ColorSet();
        sums = new long[fineSums.length];
        for (int bin = 0; bin < fine.size(); bin++) {
            int at = binOf(fine.get(bin));
            for (int field = 0; field < FIELDS; field++) {
                sums[at + field] += fineSums[bin * FIELDS + field];
            }
        }
    }

    /** Whether any pixel was fully transparent. Those are in no bin. */
    boolean sawTransparent() {
        return transparent;
    }

    /** The mean of each bin, as {@link Points}. */
    float[] points() {
        float[] points = new float[bins.size() * Points.AXES];
        for (int bin = 0; bin < bins.size(); bin++) {
            Points.set(Rgba.of(mean(bin, 0), mean(bin, 1), mean(bin, 2), mean(bin, Rgba.ALPHA)), points, bin);
        }
        return points;
    }

    private int mean(int bin, int channel) {
        return (int) ((sums[bin * FIELDS + channel] + count(bin) / 2) / count(bin));
    }

    /** The number of pixels in each bin. */
    double[] weights() {
        return IntStream.range(0, bins.size()).mapToDouble(this::count).toArray();
    }

    private long count(int bin) {
        return sums[bin * FIELDS + Rgba.CHANNELS];
    }
}
