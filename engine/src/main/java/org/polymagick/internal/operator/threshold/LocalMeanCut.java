package org.polymagick.internal.operator.threshold;

import java.util.List;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Level;
import org.polymagick.value.Size;

/** Compares each sample with the mean of a window. The sums run along in whole numbers, so they are exact. */
final class LocalMeanCut extends Stage {
    /** A column of this many 16-bit samples sums to an int. */
    static final int LONGEST_SIDE = Short.MAX_VALUE;

    private final Shape padded;
    private final Size window;

    /** The bias, for the sum of a whole window. */
    private final long lift;

    /** A stage over pixels that have the margins which the window needs. */
    LocalMeanCut(Pixels padded, Shape shape, Size window, Level bias) {
        super(shape, padded);
        this.padded = padded.shape();
        this.window = window;
        double share = Math.max(-2, Math.min(2, bias.unit()));
        this.lift = (long) Math.floor(share * Level.QUANTUM * window.width() * window.height() + 1e-6);
    }

    @Override
    protected int warmUpRows() {
        return window.height() - 1;
    }

    @Override
    protected RowReader open(List<RowReader> readers) {
        return new Band(readers.get(0));
    }

    private final class Band implements RowReader {
        private final RowReader in;
        private final float[][] incoming = padded.newRow();
        private final int[][][] ring;

        /** For each channel and column, the sum of all that is in the ring. */
        private final int[][] sums = new int[padded.channels()][padded.width()];

        private int next;

        Band(RowReader in) {
            long bytes = (long) Integer.BYTES * window.height() * padded.channels() * padded.width();
            Job.current().limits().checkMemory(bytes, "a window of " + window.height() + " rows");
            this.in = in;
            this.ring = new int[window.height()][padded.channels()][padded.width()];
        }

        @Override
        public void read(int y, float[][] row) {
            for (next = Math.max(next, y); next < y + window.height(); next++) {
                in.read(next, incoming);
                for (int c = 0; c < sums.length; c++) {
                    replace(ring[next % ring.length][c], incoming[c], sums[c]);
                }
            }
            int[][] middle = ring[(y + window.height() / 2) % ring.length];
            int colors = padded.colors();
            for (int c = 0; c < colors; c++) {
                cut(middle[c], sums[c], row[c]);
            }
            for (int x = 0; padded.alpha() && x < shape().width(); x++) {
                row[colors][x] = Samples.ofShort(middle[colors][x + window.width() / 2]);
            }
        }

        private void replace(int[] oldest, float[] samples, int[] columns) {
            if (padded.type() == SampleType.FLOAT) {
                Samples.round(samples, samples.length, SampleType.SHORT);
            }
            for (int x = 0; x < oldest.length; x++) {
                int level = Samples.toShort(samples[x]);
                columns[x] += level - oldest[x];
                oldest[x] = level;
            }
        }

        private void cut(int[] levels, int[] columns, float[] result) {
            int side = window.width();
            long area = (long) side * window.height();
            long limit = lift;
            for (int x = 0; x < side - 1; x++) {
                limit += columns[x];
            }
            for (int x = 0; x <= columns.length - side; x++) {
                limit += columns[x + side - 1];
                // The sign bit, in place of a branch that noise would mispredict.
                result[x] = Samples.ofByte((int) ((limit - area * levels[x + side / 2]) >> 63));
                limit -= columns[x];
            }
        }
    }
}
