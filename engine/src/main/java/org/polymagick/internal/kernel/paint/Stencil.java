package org.polymagick.internal.kernel.paint;

import java.util.Arrays;
import org.polymagick.internal.kernel.color.Fuzz;

/** Chooses some of an image's pixels. Several threads use one at once. */
@FunctionalInterface
public interface Stencil {
    /** Says for each pixel of that row, whose samples are given, whether it is chosen. */
    void mark(int y, float[][] row, boolean[] chosen);

    /** The pixels that match those samples. */
    static Stencil like(float[] target, Fuzz fuzz) {
        return (y, row, chosen) -> {
            for (int x = 0; x < chosen.length; x++) {
                chosen[x] = fuzz.matches(row, x, target);
            }
        };
    }

    /** The pixels of which every sample that is {@code tested} lies between the two given for it, or on either. */
    static Stencil between(float[] one, float[] other, boolean[] tested) {
        return (y, row, chosen) -> {
            Arrays.fill(chosen, true);
            for (int c = 0; c < tested.length; c++) {
                if (tested[c]) {
                    keepWithin(row[c], Math.min(one[c], other[c]), Math.max(one[c], other[c]), chosen);
                }
            }
        };
    }

    @SuppressWarnings("ShortCircuitBoolean") // A branch on a photo's samples would often be mispredicted.
    private static void keepWithin(float[] samples, float low, float high, boolean[] chosen) {
        for (int x = 0; x < chosen.length; x++) {
            chosen[x] &= (samples[x] >= low) & (samples[x] <= high);
        }
    }

    /** The other pixels if {@code invert}, and else these. */
    default Stencil inverted(boolean invert) {
        if (!invert) {
            return this;
        }
        return (y, row, chosen) -> {
            mark(y, row, chosen);
            for (int x = 0; x < chosen.length; x++) {
                chosen[x] = !chosen[x];
            }
        };
    }
}
