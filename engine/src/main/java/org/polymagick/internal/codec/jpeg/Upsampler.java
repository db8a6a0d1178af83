package org.polymagick.internal.codec.jpeg;

import java.util.function.IntFunction;
import org.polymagick.internal.simd.Pairs;
import org.polymagick.internal.simd.Sums;

/**
 * Gives the rows of one component with a sample for each pixel. As in libjpeg, a component of half the size is
 * interpolated with a triangle filter, and one of any other size or of hardly any width is repeated.
 */
final class Upsampler {
    private static final float NEAR = 0.75f;
    private static final float FAR = 0.25f;

    private final Plane.Axis across;
    private final Plane.Axis down;
    private final int width;
    private final boolean smooth;
    private final InverseTransform transform;
    private final IntFunction<Coefficients> blockRows;

    /** The last two rows of samples, at the picture's width, by the parity of their numbers. */
    private final float[][] wide;

    private final int[] wideNumbers = {-1, -1};
    private final float[][] samples;
    private final float[] blended;
    private int blockRow = -1;

    /** Takes the tokens of each row of blocks from {@code blockRows}. */
    Upsampler(Plane plane, QuantizationTable quantization, int width, IntFunction<Coefficients> blockRows) {
        this.across = plane.across();
        this.down = plane.down();
        this.width = width;
        this.blockRows = blockRows;
        smooth = (across.isFull() || (across.isHalf() && across.length() > 2)) && (down.isFull() || down.isHalf());
        transform = new InverseTransform(plane, quantization);
        samples = new float[down.side()][plane.stride()];
        wide = new float[2][across.isFull() && down.isFull() ? 0 : width + 1];
        blended = new float[down.isHalf() ? width : 0];
    }

    /** That row of the picture, valid until the next call. Rows never go back. */
    float[] row(int y) {
        if (across.isFull() && down.isFull()) {
            return stored(y);
        }
        if (!smooth || down.isFull()) {
            return widened(down.sampleAt(y));
        }
        float[] upper = widened(Math.max(0, (y - 1) >> 1));
        float[] lower = widened(Math.min(down.length() - 1, (y + 1) >> 1));
        float share = y % 2 == 0 ? FAR : NEAR;
        Sums.LOOPS.get().mix2(upper, share, lower, 1 - share, 0, blended, 0, width);
        return blended;
    }

    private float[] stored(int number) {
        if (number / samples.length != blockRow) {
            blockRow = number / samples.length;
            transform.apply(blockRows.apply(blockRow), samples);
        }
        return samples[number % samples.length];
    }

    private float[] widened(int number) {
        float[] out = wide[number & 1];
        if (wideNumbers[number & 1] != number) {
            wideNumbers[number & 1] = number;
            float[] in = stored(number);
            if (across.isFull()) {
                System.arraycopy(in, 0, out, 0, width);
            } else if (smooth) {
                interpolate(in, across.length(), out);
            } else {
                for (int x = 0; x < width; x++) {
                    out[x] = in[across.sampleAt(x)];
                }
            }
        }
        return out;
    }

    private static void interpolate(float[] in, int count, float[] out) {
        out[0] = in[0];
        Pairs.LOOPS.get().interpolate(in, out, 0, count - 1);
        out[2 * count - 1] = in[count - 1];
    }
}
