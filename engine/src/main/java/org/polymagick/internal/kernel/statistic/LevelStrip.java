package org.polymagick.internal.kernel.statistic;

import java.util.Arrays;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;

/**
 * The last few rows of one channel as whole levels, column after column, so that a window is one run of the array. Float
 * samples have no levels of their own, so theirs are their ranks among the samples of the strip.
 */
final class LevelStrip {
    private final SampleType type;
    private final int width;
    private final int height;
    private final int[] levels;
    private final float[] floats;
    private final float[] sorted;

    LevelStrip(SampleType type, int width, int height) {
        if ((long) width * height > Integer.MAX_VALUE / 2) {
            throw Fault.LIMIT.error("a window of " + height + " rows is too tall for rows of " + width + " pixels");
        }
        this.type = type;
        this.width = width;
        this.height = height;
        this.levels = new int[width * height];
        this.floats = new float[type == SampleType.FLOAT ? levels.length : 0];
        this.sorted = new float[floats.length];
    }

    int levelCount() {
        return type == SampleType.FLOAT ? levels.length : 1 << (Byte.SIZE * type.bytes());
    }

    /** Puts row {@code y} in the place of the one that is the strip's height above it. */
    void put(int y, float[] samples) {
        for (int x = 0, at = y % height; x < width; x++, at += height) {
            if (type == SampleType.FLOAT) {
                floats[at] = samples[x];
            } else {
                levels[at] = type == SampleType.BYTE ? Samples.toByte(samples[x]) : Samples.toShort(samples[x]);
            }
        }
    }

    int[] levels() {
        if (type == SampleType.FLOAT) {
            System.arraycopy(floats, 0, sorted, 0, floats.length);
            Arrays.sort(sorted);
            // Equal samples take the same path through the search, and so get the same rank.
            Arrays.setAll(levels, i -> Arrays.binarySearch(sorted, floats[i]));
        }
        return levels;
    }

    float sample(int level) {
        return type == SampleType.BYTE
                ? Samples.ofByte(level)
                : type == SampleType.SHORT ? Samples.ofShort(level) : sorted[level];
    }
}
