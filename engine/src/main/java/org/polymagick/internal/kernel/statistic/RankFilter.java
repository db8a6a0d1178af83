package org.polymagick.internal.kernel.statistic;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Pace;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;
import org.polymagick.value.StatisticType;

/** The median, mode or nonpeak of windows of any size. The cost of a pixel grows with the height, not with the area. */
final class RankFilter implements RowReader {
    private final Pace pace = new Pace();
    private final RowReader input;
    private final Size size;
    private final StatisticType type;
    private final int width;
    private final float[][] inputRow;
    private final LevelStrip[] strips;
    private final SlidingHistogram histogram;
    private int next;

    RankFilter(RowReader input, Shape padded, Size size, StatisticType type) {
        long samples = (long) padded.channels() * padded.width() * size.height();
        int copies = padded.type() == SampleType.FLOAT ? 4 : 1;
        Job.current().limits().checkMemory(samples * copies * Integer.BYTES, "a window of " + size);
        this.input = input;
        this.size = size;
        this.type = type;
        this.width = padded.width() - size.width() + 1;
        this.inputRow = padded.newRow();
        this.strips = new LevelStrip[padded.channels()];
        Arrays.setAll(strips, c -> new LevelStrip(padded.type(), padded.width(), size.height()));
        this.histogram = new SlidingHistogram(strips[0].levelCount());
    }

    @Override
    public void read(int y, float[][] row) {
        for (next = Math.max(next, y); next < y + size.height(); next++) {
            input.read(next, inputRow);
            for (int c = 0; c < strips.length; c++) {
                strips[c].put(next, inputRow[c]);
            }
        }
        for (int c = 0; c < strips.length; c++) {
            sweep(strips[c], row[c]);
        }
    }

    private void sweep(LevelStrip strip, float[] result) {
        int step = size.height();
        histogram.begin(strip.levels(), size.width() * step);
        for (int x = 0; x < width; x++) {
            pace.spend((long) size.width() * size.height());
            if (x > 0) {
                histogram.slide(step);
            }
            result[x] = strip.sample(
                    type == StatisticType.MEDIAN
                            ? histogram.median()
                            : type == StatisticType.NONPEAK ? histogram.nonpeak() : histogram.mode(step));
        }
        histogram.clear();
    }
}
