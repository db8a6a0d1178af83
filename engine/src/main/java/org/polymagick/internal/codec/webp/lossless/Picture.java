package org.polymagick.internal.codec.webp.lossless;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Pixels as ARGB, row after row. Transforms and code groups keep their parameters in small pictures too. */
public final class Picture {
    final int width;
    final int height;
    final int[] pixels;

    Picture(int width, int height) {
        Job.current().limits().checkMemory(4L * width * height, "a lossless WebP picture");
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
    }

    /**
     * From RGB pixels, with or without alpha.
     *
     * @param exact whether the colours of wholly transparent pixels are kept; else they become black
     */
    public static Picture of(Pixels source, boolean exact) {
        Shape shape = source.shape();
        // The encoder holds the pixels, their residues and the copies among them.
        Job.current().limits().checkMemory(10L * shape.width() * shape.height(), "writing a lossless WebP");
        Picture picture = new Picture(shape.width(), shape.height());
        source.scan(
                1,
                () -> {
                    float[][] row = shape.newRow();
                    return (rows, y, end) -> {
                        rows.read(y, row);
                        picture.pack(row, y, exact);
                        return y;
                    };
                },
                y -> true);
        return picture;
    }

    /** With those bytes as its green, which is how alpha is coded. */
    public static Picture ofGreen(byte[] plane, int width) {
        Picture picture = new Picture(width, plane.length / width);
        Arrays.setAll(picture.pixels, i -> Argb.BLACK | (plane[i] & 0xFF) << 8);
        return picture;
    }

    /** With a pixel for each tile of an area, whose side is 2 to the power of {@code bits}. */
    static Picture ofTiles(int width, int height, int bits) {
        return new Picture(tiles(width, bits), tiles(height, bits));
    }

    public boolean isOpaque() {
        return Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0xFF);
    }

    static int tiles(int pixels, int bits) {
        return (pixels + (1 << bits) - 1) >> bits;
    }

    private void pack(float[][] row, int y, boolean exact) {
        for (int x = 0; x < width; x++) {
            int alpha = row.length > 3 ? Samples.toByte(row[3][x]) : 0xFF;
            int color = Samples.toByte(row[0][x]) << 16 | Samples.toByte(row[1][x]) << 8 | Samples.toByte(row[2][x]);
            pixels[y * width + x] = alpha == 0 && !exact ? 0 : alpha << 24 | color;
        }
    }

    /** A copy of bands of rows from all over the picture, with about that many pixels. */
    Picture sample(int count, int bandRows) {
        int bands = Math.max(2, count / width / bandRows);
        Picture sample = new Picture(width, Math.min(height, bands * bandRows));
        int gap = (height - sample.height) / bands;
        for (int y = 0; y < sample.height; y++) {
            int from = y + y / bandRows * gap + gap / 2;
            System.arraycopy(pixels, from * width, sample.pixels, y * width, width);
        }
        return sample;
    }
}
