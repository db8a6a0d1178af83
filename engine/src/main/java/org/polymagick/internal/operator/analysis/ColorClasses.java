package org.polymagick.internal.operator.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.polymagick.internal.kernel.histogram.LevelCounts;
import org.polymagick.internal.kernel.quantize.ColorSet;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.text.Decimals;

/** The boxes in colour space that the peaks of each channel mark out and that hold enough pixels. */
final class ColorClasses {
    private static final int LEVELS = 256;

    /** A box has a byte for each channel, the number of its peak. This one stands for a pixel that misses some peak. */
    private static final int NO_BOX = -1;

    private final Pixels pixels;
    private final Shape shape;
    private final List<List<ScaleSpace.Interval>> peaks = new ArrayList<>();

    /** For each channel and level, its share of a box's bits. */
    private final int[][] boxBits;

    private final ColorSet boxes = new ColorSet();
    private final List<Tally> classes;

    /** The pixels in a box, and their sum for each channel. */
    private static final class Tally {
        final int box;
        final double[] sums;
        long count;

        Tally(int box, int colors) {
            this.box = box;
            this.sums = new double[colors];
        }

        float[] mean() {
            float[] mean = new float[sums.length];
            for (int c = 0; c < mean.length; c++) {
                mean[c] = (float) (sums[c] / (double) count);
            }
            return mean;
        }
    }

    /** A class needs that {@code share} of the pixels that lie in any box. The fullest box is always one. */
    ColorClasses(Pixels pixels, double share, double noise) {
        this.pixels = pixels;
        this.shape = pixels.shape();
        this.boxBits = new int[shape.colors()][LEVELS];
        pixels.raster();
        List<LevelCounts> counts = LevelCounts.of(pixels);
        for (int c = 0; c < shape.colors(); c++) {
            peaks.add(ScaleSpace.peaks(counts.get(c).inBins(LEVELS), noise));
            Arrays.fill(boxBits[c], NO_BOX);
            for (int i = 0; i < peaks.get(c).size(); i++) {
                ScaleSpace.Interval peak = peaks.get(c).get(i);
                Arrays.fill(boxBits[c], peak.from(), peak.to(), i << (Byte.SIZE * c));
            }
        }
        List<Tally> tallies = tally();
        tallies.sort(Comparator.comparingLong(tally -> -tally.count));
        long inside = tallies.stream()
                .filter(tally -> tally.box != NO_BOX)
                .mapToLong(tally -> tally.count)
                .sum();
        List<Tally> candidates = inside == 0
                ? tallies
                : tallies.stream().filter(tally -> tally.box != NO_BOX).toList();
        double least = Math.min(share * (double) inside, (double) candidates.get(0).count);
        this.classes = candidates.stream()
                .filter(tally -> (double) tally.count >= least)
                .toList();
        classes.forEach(tally -> boxes.add(tally.box));
    }

    private int boxOf(float[][] row, int x) {
        int box = 0;
        for (int c = 0; c < boxBits.length; c++) {
            box |= boxBits[c][Samples.toByte(row[c][x])];
        }
        return box;
    }

    private void clampFloats(float[][] row) {
        for (int c = 0; shape.type() == SampleType.FLOAT && c < shape.colors(); c++) {
            Samples.round(row[c], shape.width(), SampleType.SHORT);
        }
    }

    private List<Tally> tally() {
        ColorSet seen = new ColorSet();
        List<Tally> tallies = new ArrayList<>();
        pixels.forEachRow((y, row) -> {
            clampFloats(row);
            for (int x = 0; x < shape.width(); x++) {
                int box = boxOf(row, x);
                int index = seen.add(box);
                if (index == tallies.size()) {
                    tallies.add(new Tally(box, shape.colors()));
                }
                Tally tally = tallies.get(index);
                tally.count++;
                for (int c = 0; c < tally.sums.length; c++) {
                    tally.sums[c] += row[c][x];
                }
            }
        });
        return tallies;
    }

    /** Every pixel in the mean colour of its class, with its own alpha. */
    Pixels painted() {
        float[][] means = classes.stream().map(Tally::mean).toArray(float[][]::new);
        return pixels.map(shape.computed(), in -> {
            float[] pixel = new float[shape.colors()];
            return (y, row) -> {
                in.read(y, row);
                clampFloats(row);
                Arrays.fill(pixel, Float.NaN);
                int index = 0;
                for (int x = 0; x < shape.width(); x++) {
                    if (moveTo(row, x, pixel)) {
                        int own = boxes.indexOf(boxOf(row, x));
                        index = own >= 0 ? own : nearest(means, pixel);
                    }
                    for (int c = 0; c < pixel.length; c++) {
                        row[c][x] = means[index][c];
                    }
                }
            };
        });
    }

    /** Copies out a pixel, and returns whether it differs from the one before. */
    private static boolean moveTo(float[][] row, int x, float[] pixel) {
        boolean changed = false;
        for (int c = 0; c < pixel.length; c++) {
            changed |= pixel[c] != row[c][x];
            pixel[c] = row[c][x];
        }
        return changed;
    }

    private static int nearest(float[][] means, float[] pixel) {
        int best = 0;
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < means.length; i++) {
            float distance = 0;
            for (int c = 0; c < pixel.length; c++) {
                distance += (pixel[c] - means[i][c]) * (pixel[c] - means[i][c]);
            }
            if (distance < least) {
                least = distance;
                best = i;
            }
        }
        return best;
    }

    /** A line for each class, with levels from 0 to 255. */
    String listing() {
        StringBuilder text = new StringBuilder("Classes (id: pixels extents centre):\n");
        for (int i = 0; i < classes.size(); i++) {
            Tally tally = classes.get(i);
            StringJoiner extents = new StringJoiner(",");
            StringJoiner centre = new StringJoiner(",");
            for (int c = 0; c < shape.colors(); c++) {
                ScaleSpace.Interval peak = tally.box == NO_BOX
                        ? new ScaleSpace.Interval(0, LEVELS)
                        : peaks.get(c).get((tally.box >> (Byte.SIZE * c)) & 0xFF);
                extents.add(peak.from() + "-" + (peak.to() - 1));
                centre.add(Decimals.brief(tally.mean()[c] * 255.0));
            }
            text.append("  " + i + ": " + tally.count + " " + extents + " " + centre + "\n");
        }
        return text.toString();
    }
}
