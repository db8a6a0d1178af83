package org.polymagick.internal.codec;

import java.nio.ByteOrder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.space.LumaWeights;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;

/**
 * One bit for each pixel. When it is written, whatever is darker than middle grey is black.
 *
 * @param order whether the first pixel has the high bit of a byte
 * @param black the bit that stands for black
 */
public record Bilevel(ByteOrder order, int black) implements PixelLayout, LinePacker {
    @Override
    public int bits() {
        return 1;
    }

    @Override
    public Shape shape(int width, int height) {
        return new Shape(width, height, 1, false, SampleType.BYTE);
    }

    @Override
    public void unpack(byte[] line, float[][] row, int width) {
        PackedBits packing = new PackedBits(1, order);
        for (int x = 0; x < width; x++) {
            row[0][x] = packing.get(line, x) ^ black;
        }
    }

    @Override
    public Image image(Pixels pixels) {
        return Image.of(pixels).with(Keys.DEPTH, 1);
    }

    @Override
    public byte[] pack(float[][] row, Shape shape, int length) {
        PackedBits packing = new PackedBits(1, order);
        byte[] line = new byte[length];
        for (int x = 0; x < shape.width(); x++) {
            float level = shape.colors() == 1 ? row[0][x] : LumaWeights.REC709.of(row, x);
            packing.put(line, x, level < 0.5f ? black : 1 - black);
        }
        return line;
    }
}
