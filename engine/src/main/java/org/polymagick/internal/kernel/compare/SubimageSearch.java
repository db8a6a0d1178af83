package org.polymagick.internal.kernel.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.kernel.fourier.Spectrum;
import org.polymagick.internal.kernel.fourier.Tiles;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

/** Finds where a pattern fits a larger image best, by trying every place at once through their spectra. */
public final class SubimageSearch {
    /** Scores that differ by less are equal but for rounding, and then the first place in reading order wins. */
    private static final double RESOLUTION = 1e-12;

    private static final double CORRELATION_RESOLUTION = 1e-7;

    private static final Comparator<Match> BETTER =
            Comparator.comparingLong(Match::score).thenComparingInt(Match::y).thenComparingInt(Match::x);

    private record Match(long score, int x, int y) {}

    private final Raster scene;
    private final Tiles tiles;
    private final double area;
    private final boolean correlating;
    private final Spectrum window;
    private final List<Spectrum> pattern = new ArrayList<>();
    private final double[] means;
    private final double[] squares;

    private SubimageSearch(ImagePair pair, boolean correlating) {
        Raster part = pair.second().pixels().raster();
        Size size = part.shape().size();
        int channels = part.shape().channels();
        this.scene = pair.first().pixels().raster();
        this.tiles = Tiles.of(scene.shape().size(), size);
        this.area = (double) size.width() * size.height();
        this.correlating = correlating;
        this.means = new double[channels];
        this.squares = new double[channels];
        // The pattern's spectra are shared, and each running tile takes as much as six more.
        long spectra = channels + 1 + 6L * Math.min(tiles.count(), Job.current().threads());
        Job.current().limits().checkMemory(spectra * Spectrum.bytes(tiles.size()), "searching for " + size + " pixels");
        this.window = Spectrum.of(tiles.size(), tiles.count() == 1)
                .transform((y, samples) -> Arrays.fill(samples, 0, y < size.height() ? size.width() : 0, 1));
        for (int c = 0; c < channels; c++) {
            int channel = c;
            pattern.add(window.another().transform((y, samples) -> read(part, channel, 0, y, 1, samples)));
            means[c] = pattern.get(c).real(0, 0) / area;
            squares[c] = meanSquare(part, c);
        }
    }

    /**
     * The place in the first image where the second has the least squared error or, if {@code correlating}, the greatest
     * mean normalised cross-correlation, which is blind to brightness and contrast.
     */
    public static Region best(ImagePair pair, boolean correlating) {
        Size size = pair.second().size();
        if (size.width() > pair.first().width() || size.height() > pair.first().height()) {
            throw new IllegalArgumentException("an image of " + size + " cannot lie in one of "
                    + pair.first().size() + "; call this on the larger one");
        }
        SubimageSearch search = new SubimageSearch(pair, correlating);
        List<Match> matches = new ArrayList<>();
        Workers.inOrder(search.tiles.count(), tile -> search.bestOf(search.tiles.placesOf(tile)), matches::add);
        Match best = Collections.min(matches, BETTER);
        return new Region(size.width(), size.height(), best.x(), best.y());
    }

    private Match bestOf(Region places) {
        double[][] scores = correlating ? correlations(places) : squaredErrors(places);
        double steps = 1 / (correlating ? CORRELATION_RESOLUTION : RESOLUTION);
        Match best = new Match(Long.MAX_VALUE, places.x(), places.y());
        for (int y = 0; y < places.height(); y++) {
            for (int x = 0; x < places.width(); x++) {
                long score = (long) Math.rint(scores[y][x] * steps);
                if (score < best.score()) {
                    best = new Match(score, places.x() + x, places.y() + y);
                }
            }
        }
        return best;
    }

    /** The mean of (a - b) squared is that of a squared, less twice that of ab, plus that of b squared. */
    private double[][] squaredErrors(Region places) {
        Spectrum signal = window.another();
        Spectrum sum = window.another();
        signal.transform((y, samples) -> {
            for (int c = 0; c < pattern.size(); c++) {
                read(scene, c, places.x(), places.y() + y, 2, samples);
            }
        });
        sum.addCorrelation(signal, window, 1 / area);
        for (int c = 0; c < pattern.size(); c++) {
            sum.addCorrelation(tile(signal, places, c, 1), pattern.get(c), -2 / area);
        }
        sum.add(0, 0, Arrays.stream(squares).sum(), 0);
        return values(sum, places);
    }

    /** The sum of the channels' correlations, negated so that less is better. */
    private double[][] correlations(Region places) {
        Spectrum signal = window.another();
        Spectrum sum = window.another();
        double[][] scores = new double[places.height()][places.width()];
        for (int c = 0; c < pattern.size(); c++) {
            tile(signal, places, c, 1);
            double[][] mean = values(sum.clear().addCorrelation(signal, window, 1 / area), places);
            double[][] crossed = values(sum.clear().addCorrelation(signal, pattern.get(c), 1 / area), places);
            double[][] square =
                    values(sum.clear().addCorrelation(tile(signal, places, c, 2), window, 1 / area), places);
            double variance = squares[c] - means[c] * means[c];
            for (int y = 0; y < places.height(); y++) {
                for (int x = 0; x < places.width(); x++) {
                    scores[y][x] -= Comparison.correlation(
                            crossed[y][x] - mean[y][x] * means[c], square[y][x] - mean[y][x] * mean[y][x], variance);
                }
            }
        }
        return scores;
    }

    private Spectrum tile(Spectrum signal, Region places, int channel, int power) {
        return signal.transform((y, samples) -> read(scene, channel, places.x(), places.y() + y, power, samples));
    }

    private static double[][] values(Spectrum spectrum, Region places) {
        double[][] values = new double[places.height()][];
        spectrum.invert((y, samples) -> {
            if (y < values.length) {
                values[y] = Arrays.copyOf(samples, places.width());
            }
        });
        return values;
    }

    /** Adds the first or second power of the samples that exist from a place rightwards, with colour weighted by alpha. */
    private static void read(Raster raster, int channel, int left, int y, int power, double[] sums) {
        Shape shape = raster.shape();
        boolean weighted = shape.alpha() && channel < shape.colors();
        int count = y < shape.height() ? Math.min(sums.length, shape.width() - left) : 0;
        for (int x = 0; x < count; x++) {
            double sample = raster.sample(left + x, y, channel);
            sample *= weighted ? raster.sample(left + x, y, shape.colors()) : 1;
            sums[x] += power == 1 ? sample : sample * sample;
        }
    }

    private static double meanSquare(Raster raster, int channel) {
        double[] sums = new double[raster.shape().width()];
        for (int y = 0; y < raster.shape().height(); y++) {
            read(raster, channel, 0, y, 2, sums);
        }
        return Arrays.stream(sums).sum() / sums.length / raster.shape().height();
    }
}
