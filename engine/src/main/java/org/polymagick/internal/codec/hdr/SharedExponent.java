package org.polymagick.internal.codec.hdr;

import org.polymagick.internal.codec.LinePacker;
import org.polymagick.internal.codec.PixelLayout;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;

/** Pixels of three 8-bit mantissas and one exponent. A line has a run of each of the four. */
final class SharedExponent implements PixelLayout, LinePacker {
    static final int BYTES = 4;

    /** The exponent's own bias, and the mantissa's 8 bits. */
    private static final int BIAS = 128 + 8;

    @Override
    public int bits() {
        return Byte.SIZE * BYTES;
    }

    @Override
    public Shape shape(int width, int height) {
        return new Shape(width, height, 3, false, SampleType.FLOAT);
    }

    @Override
    public void unpack(byte[] line, float[][] row, int width) {
        for (int x = 0; x < width; x++) {
            int exponent = line[3 * width + x] & 0xFF;
            float unit = exponent == 0 ? 0 : Math.scalb(1f, exponent - BIAS);
            for (int c = 0; c < 3; c++) {
                row[c][x] = (line[c * width + x] & 0xFF) * unit;
            }
        }
    }

    @Override
    public byte[] pack(float[][] row, Shape shape, int length) {
        int width = shape.width();
        byte[] line = new byte[length];
        for (int x = 0; x < width; x++) {
            float greatest = Math.max(row[0][x], Math.max(row[1][x], row[2][x]));
            if (greatest > Float.MIN_NORMAL) {
                // The greatest mantissa is from 128 to 255 once it is rounded.
                int power = Math.min(0xFF - BIAS, Math.getExponent(greatest * (256 / 255.5f)) - 7);
                for (int c = 0; c < 3; c++) {
                    line[c * width + x] = (byte) Math.max(0, Math.min(0xFF, Math.round(Math.scalb(row[c][x], -power))));
                }
                line[3 * width + x] = (byte) (power + BIAS);
            }
        }
        return line;
    }
}
