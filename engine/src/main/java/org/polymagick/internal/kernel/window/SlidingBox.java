package org.polymagick.internal.kernel.window;

import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.value.Size;

/**
 * Folds every rectangle of one size in a stream of rows, in a time that hardly depends on that size.
 *
 * <p>Downwards it follows van Herk: the rows are cut into blocks as tall as the box, so that each box is the tail of one
 * block joined to the head of the next. Unlike a running sum this never subtracts, so no rounding is carried along and
 * a row's value is the same wherever its band began. Across, runs double in length, which vectorises.
 */
public final class SlidingBox {
    private final RowReader input;
    private final int width;
    private final int height;
    private final int inputWidth;
    private final float[][] row;
    private final Lane[][] lanes;
    private final double[] columns;
    private final double[] shifted;
    private int next;
    private int blockEnd;

    /** The state of one fold over one channel. */
    private final class Lane {
        private final Fold fold;

        /** By row modulo the height: tails for the rest of this block, and single rows for the start of the next. */
        private final double[][] ring = new double[height][inputWidth];

        private final double[] head = new double[inputWidth];
        private final double[] result = new double[inputWidth];

        Lane(Fold fold) {
            this.fold = fold;
        }

        void take(int y, float[] samples) {
            double[] single = ring[y % height];
            fold.lift(samples, single);
            if (y == blockEnd) {
                System.arraycopy(single, 0, head, 0, inputWidth);
            } else if (y > blockEnd) {
                fold.join(head, single, head, inputWidth);
            }
        }

        void makeTails(int from) {
            for (int i = height - 2; i >= from % height; i--) {
                fold.join(ring[i], ring[i + 1], ring[i], inputWidth);
            }
        }

        void finish(int y) {
            double[] down = ring[y % height];
            if (y % height != 0) {
                fold.join(down, head, columns, inputWidth);
                down = columns;
            }
            System.arraycopy(down, 0, result, 0, inputWidth);
            int run = 1;
            for (int bit = Integer.highestOneBit(width) >> 1; bit > 0; bit >>= 1) {
                extend(result, run);
                run *= 2;
                if ((width & bit) != 0) {
                    extend(down, run++);
                }
            }
        }

        private void extend(double[] by, int offset) {
            System.arraycopy(by, offset, shifted, 0, inputWidth - offset);
            fold.join(result, shifted, result, inputWidth - offset);
        }
    }

    /** Boxes of that size over the first {@code channels} of an input whose rows are {@code inputWidth} long. */
    public SlidingBox(RowReader input, int channels, int inputWidth, Size size, List<Fold> folds) {
        long bytes = (long) Double.BYTES * folds.size() * channels * inputWidth * size.height();
        Job.current().limits().checkMemory(bytes, "a window of " + size);
        this.input = input;
        this.width = size.width();
        this.height = size.height();
        this.inputWidth = inputWidth;
        this.row = new float[channels][inputWidth];
        this.columns = new double[inputWidth];
        this.shifted = new double[inputWidth];
        this.lanes = new Lane[channels][];
        Arrays.setAll(lanes, c -> folds.stream().map(Lane::new).toArray(Lane[]::new));
    }

    /** Moves to the boxes whose top row is {@code y}, which may not be less than the time before. */
    public void moveTo(int y) {
        if (y >= blockEnd) {
            blockEnd = (y / height + 1) * height;
            readRows(y, blockEnd);
            for (Lane[] ofChannel : lanes) {
                for (Lane lane : ofChannel) {
                    lane.makeTails(y);
                }
            }
        }
        readRows(y, y + height);
        for (Lane[] ofChannel : lanes) {
            for (Lane lane : ofChannel) {
                lane.finish(y);
            }
        }
    }

    /** One of the folds, by its place in the list, for the box whose left column is each index. */
    public double[] result(int channel, int fold) {
        return lanes[channel][fold].result;
    }

    private void readRows(int from, int end) {
        for (next = Math.max(next, from); next < end; next++) {
            input.read(next, row);
            for (int c = 0; c < lanes.length; c++) {
                for (Lane lane : lanes[c]) {
                    lane.take(next, row[c]);
                }
            }
        }
    }
}
