package org.polymagick.internal.codec.png;

import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Turns rows of samples into the scanlines of a layout, for one thread. */
final class Packer {
    private final Layout layout;
    private final Shape shape;
    private final long[] colors;

    /** {@code shape} is that of the rows, which are narrower than the image in a pass of an interlaced file. */
    Packer(Layout layout, Shape shape) {
        this.layout = layout;
        this.shape = shape.withType(SampleType.BYTE);
        this.colors = new long[layout.palette() == null ? 0 : shape.width()];
    }

    void pack(float[][] row, byte[] line, int from) {
        Palette palette = layout.palette();
        int width = shape.width();
        int samples = layout.type().samples;
        if (palette != null) {
            packIndexes(row, palette, line, from);
        } else if (layout.depth() < 8) {
            for (int x = 0; x < width; x++) {
                put(Samples.toByte(row[0][x]) >> (8 - layout.depth()), x, line, from);
            }
        } else {
            if (layout.depth() == 8 && shape.alpha()) {
                clearVanishing(row);
            }
            for (int s = 0; s < samples; s++) {
                float[] channel = row[layout.type().hasAlpha() && s == samples - 1 ? shape.colors() : s];
                if (layout.depth() == 8) {
                    Samples.pack(channel, width, line, from + s, samples);
                } else {
                    packShorts(channel, width, line, from + 2 * s, 2 * samples);
                }
            }
        }
    }

    /** Resampling leaves a haze whose alpha rounds to 0 here. Its colours are noise that nobody sees, and deflate badly. */
    private void clearVanishing(float[][] row) {
        float[] alpha = row[shape.colors()];
        for (int x = 0; x < shape.width(); x++) {
            for (int c = 0; alpha[x] > 0 && alpha[x] < 0.5f / 255 && c < shape.colors(); c++) {
                row[c][x] = 0;
            }
        }
    }

    private void packIndexes(float[][] row, Palette palette, byte[] line, int from) {
        Rgba.pack(row, shape, colors, 0);
        int index = 0;
        for (int x = 0; x < colors.length; x++) {
            index = x > 0 && colors[x] == colors[x - 1] ? index : palette.indexOf(colors[x]);
            put(index, x, line, from);
        }
    }

    /** Values must come from left to right: the first in each byte clears the rest. */
    private void put(int value, int x, byte[] line, int from) {
        int bit = x * layout.depth();
        int at = from + (bit >> 3);
        line[at] = (byte) (((bit & 7) == 0 ? 0 : line[at]) | (value << (8 - layout.depth() - (bit & 7))));
    }

    private static void packShorts(float[] samples, int count, byte[] line, int from, int stride) {
        for (int x = 0, at = from; x < count; x++, at += stride) {
            int value = Samples.toShort(samples[x]);
            line[at] = (byte) (value >> 8);
            line[at + 1] = (byte) value;
        }
    }
}
