package org.polymagick.internal.codec;

import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Pixels that are each an int, 0xAARRGGBB. */
public final class ArgbPixels {
    /** Where red, green, blue and alpha lie. */
    private static final int[] SHIFTS = {16, 8, 0, 24};

    private ArgbPixels() {}

    /** Fills a row of RGB, with alpha if the shape has it, from the pixels that start at that index. */
    public static void unpack(int[] pixels, int from, Shape shape, float[][] row) {
        for (int c = 0; c < shape.channels(); c++) {
            unpack(pixels, from, SHIFTS[c], row[c], shape.width());
        }
    }

    private static void unpack(int[] pixels, int from, int shift, float[] samples, int count) {
        for (int x = 0; x < count; x++) {
            samples[x] = Samples.ofByte(pixels[from + x] >> shift);
        }
    }
}
