package org.polymagick.internal.codec;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Pixels that are places in a table of colours. A table of greys gives a grey image; a place past its end is black. */
public final class IndexedLayout implements PixelLayout {
    private static final int OPAQUE = 0xFF00_0000;

    private final PackedBits packing;
    private final int[] table;
    private final boolean gray;
    private final boolean alpha;

    /** With at least one colour, each as 0xAARRGGBB. */
    public IndexedLayout(PackedBits packing, int... table) {
        this.packing = packing;
        this.table = table;
        this.gray = Arrays.stream(table).allMatch(color -> ((color ^ (color >> 8)) & 0xFFFF) == 0);
        this.alpha = Arrays.stream(table).anyMatch(color -> (color & OPAQUE) != OPAQUE);
    }

    /** The entry of a table for an opaque colour, from the low byte of each channel. */
    public static int rgb(int red, int green, int blue) {
        return OPAQUE | ((red & 0xFF) << 16) | ((green & 0xFF) << 8) | (blue & 0xFF);
    }

    /** A table of even steps from black to white. */
    public static int[] ramp(int size) {
        return IntStream.range(0, size)
                .map(i -> OPAQUE | (0x01_0101 * (i * 255 / Math.max(1, size - 1))))
                .toArray();
    }

    /** The table for colours that are stored as a line of pixels in that layout. */
    public static int[] table(byte[] line, int size, PixelLayout layout) {
        Shape shape = layout.shape(1, 1);
        float[][] row = new float[shape.channels()][size];
        layout.unpack(line, row, size);
        int[] table = new int[size];
        for (int i = 0; i < size; i++) {
            table[i] = shape.alpha() ? Samples.toByte(row[shape.colors()][i]) : 0xFF;
            for (int c = 0; c < 3; c++) {
                table[i] = (table[i] << 8) | Samples.toByte(row[Math.min(c, shape.colors() - 1)][i]);
            }
        }
        return table;
    }

    @Override
    public Shape shape(int width, int height) {
        return new Shape(width, height, gray ? 1 : 3, alpha, SampleType.BYTE);
    }

    @Override
    public void unpack(byte[] line, float[][] row, int width) {
        for (int x = 0; x < width; x++) {
            int index = packing.get(line, x);
            int color = index >= 0 && index < table.length ? table[index] : OPAQUE;
            row[0][x] = Samples.ofByte(color >> 16);
            if (!gray) {
                row[1][x] = Samples.ofByte(color >> 8);
                row[2][x] = Samples.ofByte(color);
            }
            if (alpha) {
                row[gray ? 1 : 3][x] = Samples.ofByte(color >> 24);
            }
        }
    }

    @Override
    public Image image(Pixels pixels) {
        Image image = Image.of(pixels);
        if (gray) {
            boolean bilevel = Arrays.stream(table).allMatch(color -> color == OPAQUE || color == -1);
            return bilevel ? image.with(Keys.DEPTH, 1) : image;
        } else if (table.length > 256) {
            return image;
        }
        long[] colors = Arrays.stream(table)
                .mapToLong(c -> 257 * Rgba.of((c >> 16) & 0xFF, (c >> 8) & 0xFF, c & 0xFF, c >>> 24))
                .toArray();
        return image.with(Keys.COLORMAP, Palette.of(colors).toColors());
    }
}
