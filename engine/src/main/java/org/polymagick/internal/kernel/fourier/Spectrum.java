package org.polymagick.internal.kernel.fourier;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.jtransforms.utils.CommonUtils;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.OptionalLibrary;
import org.polymagick.internal.job.Workers;
import org.polymagick.value.Size;

/**
 * The discrete Fourier transform of a real plane of any size. The right half of it mirrors the left, so only the columns
 * from 0 to half the width are kept. Every line is transformed alone, so nothing depends on the number of threads.
 */
public final class Spectrum {
    /** The lines that one task takes. It is even, since rows go in pairs. */
    private static final int BATCH = 32;

    private final int width;
    private final int height;
    private final boolean parallel;
    private final DoubleFFT_1D across;
    private final DoubleFFT_1D down;

    /** Each column runs from top to bottom, with real and imaginary parts in turn. */
    private final double[][] columns;

    /** Fills or takes the rows of a plane. For a parallel spectrum several threads call it at once. */
    @FunctionalInterface
    public interface Rows {
        void visit(int y, double[] samples);
    }

    private Spectrum(Size size, boolean parallel, DoubleFFT_1D across, DoubleFFT_1D down) {
        this.width = size.width();
        this.height = size.height();
        this.parallel = parallel;
        this.across = across;
        this.down = down;
        this.columns = new double[width / 2 + 1][2 * height];
    }

    /** A spectrum of zeros. One that is not {@code parallel} suits work that is already one of many tasks. */
    public static Spectrum of(Size size, boolean parallel) {
        requireLibrary();
        Job.current().limits().checkMemory(bytes(size), "a Fourier transform of " + size);
        // Left alone, JTransforms splits long lines over a pool of its own, whose threads keep the JVM from ending.
        CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
        CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
        return new Spectrum(size, parallel, new DoubleFFT_1D(size.width()), new DoubleFFT_1D(size.height()));
    }

    /** Throws now what {@link #of} would throw when the pixels are computed. */
    static void requireLibrary() {
        OptionalLibrary.JTRANSFORMS.require("a Fourier transform");
    }

    /** The memory that one of that size takes. */
    public static long bytes(Size size) {
        return 2L * Double.BYTES * (size.width() / 2 + 1) * size.height();
    }

    /** A spectrum of zeros that shares this one's tables. */
    public Spectrum another() {
        return new Spectrum(new Size(width, height), parallel, across, down);
    }

    /** Becomes the transform of a plane, unscaled. The rows are all zeros until {@code source} fills them. */
    public Spectrum transform(Rows source) {
        inBatches(height, (top, bottom) -> {
            double[] even = new double[width];
            double[] odd = new double[width];
            double[] line = new double[2 * width];
            for (int y = top; y < bottom; y += 2) {
                Arrays.fill(even, 0);
                Arrays.fill(odd, 0);
                source.visit(y, even);
                if (y + 1 < bottom) {
                    source.visit(y + 1, odd);
                }
                weave(even, odd, line);
                across.complexForward(line);
                part(line, y);
            }
        });
        inBatches(columns.length, (left, right) -> {
            for (int u = left; u < right; u++) {
                down.complexForward(columns[u]);
            }
        });
        return this;
    }

    /** Hands over the plane that this is the transform of, times its number of pixels, and spoils this spectrum. */
    public void invert(Rows sink) {
        inBatches(columns.length, (left, right) -> {
            for (int u = left; u < right; u++) {
                down.complexInverse(columns[u], false);
            }
        });
        inBatches(height, (top, bottom) -> {
            double[] samples = new double[width];
            double[] line = new double[2 * width];
            for (int y = top; y < bottom; y += 2) {
                join(y, line);
                across.complexInverse(line, false);
                for (int part = 0; part < 2 && y + part < bottom; part++) {
                    unweave(line, part, samples);
                    sink.visit(y + part, samples);
                }
            }
        });
    }

    /** Two real rows go through one complex transform, as its real and its imaginary part. */
    private static void weave(double[] even, double[] odd, double[] line) {
        for (int x = 0; x < even.length; x++) {
            line[2 * x] = even[x];
            line[2 * x + 1] = odd[x];
        }
    }

    private static void unweave(double[] line, int part, double[] samples) {
        for (int x = 0; x < samples.length; x++) {
            samples[x] = line[2 * x + part];
        }
    }

    /** Tells the transforms of two woven rows apart by their symmetry. */
    private void part(double[] line, int y) {
        for (int u = 0; u < columns.length; u++) {
            int mirror = u == 0 ? 0 : 2 * (width - u);
            double[] column = columns[u];
            column[2 * y] = (line[2 * u] + line[mirror]) * 0.5;
            column[2 * y + 1] = (line[2 * u + 1] - line[mirror + 1]) * 0.5;
            if (y + 1 < height) {
                column[2 * y + 2] = (line[2 * u + 1] + line[mirror + 1]) * 0.5;
                column[2 * y + 3] = (line[mirror] - line[2 * u]) * 0.5;
            }
        }
    }

    /** The opposite of {@link #part}. */
    private void join(int y, double[] line) {
        for (int u = 0; u < columns.length; u++) {
            int mirror = u == 0 ? 0 : 2 * (width - u);
            double[] column = columns[u];
            double oddReal = y + 1 < height ? column[2 * y + 2] : 0;
            double oddImaginary = y + 1 < height ? column[2 * y + 3] : 0;
            line[mirror] = column[2 * y] + oddImaginary;
            line[mirror + 1] = oddReal - column[2 * y + 1];
            line[2 * u] = column[2 * y] - oddImaginary;
            line[2 * u + 1] = oddReal + column[2 * y + 1];
        }
    }

    /** The real part at a frequency that is kept: {@code u} from 0 to half the width, and {@code v} below the height. */
    public double real(int u, int v) {
        return columns[u][2 * v];
    }

    /** The imaginary part, as for {@link #real}. */
    public double imaginary(int u, int v) {
        return columns[u][2 * v + 1];
    }

    /** Adds to a frequency that is kept. */
    public void add(int u, int v, double real, double imaginary) {
        columns[u][2 * v] += real;
        columns[u][2 * v + 1] += imaginary;
    }

    public Spectrum clear() {
        for (double[] column : columns) {
            Arrays.fill(column, 0);
        }
        return this;
    }

    /**
     * Adds what {@link #invert} turns into {@code weight} times the sum of signal(x + i, y + j) * pattern(i, j), where
     * the signal wraps around.
     */
    public Spectrum addCorrelation(Spectrum signal, Spectrum pattern, double weight) {
        double scale = weight / width / height;
        for (int u = 0; u < columns.length; u++) {
            addProducts(signal.columns[u], pattern.columns[u], scale, columns[u]);
        }
        return this;
    }

    private static void addProducts(double[] a, double[] conjugated, double scale, double[] sum) {
        for (int i = 0; i < sum.length; i += 2) {
            sum[i] += scale * (a[i] * conjugated[i] + a[i + 1] * conjugated[i + 1]);
            sum[i + 1] += scale * (a[i + 1] * conjugated[i] - a[i] * conjugated[i + 1]);
        }
    }

    private interface Batch {
        void run(int from, int to);
    }

    private void inBatches(int lines, Batch batch) {
        if (parallel) {
            Workers.forEach((lines - 1) / BATCH + 1, i -> batch.run(i * BATCH, Math.min(lines, (i + 1) * BATCH)));
        } else {
            Job.current().checkpoint();
            batch.run(0, lines);
        }
    }
}
