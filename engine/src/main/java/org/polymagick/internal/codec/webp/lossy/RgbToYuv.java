package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Turns rows of RGB into strips (Rec. 601, with the range of video), for one thread. */
final class RgbToYuv {
    /** The weight of a wholly transparent pixel in its chroma sample: it counts only where all four are such. */
    private static final float FAINT = 1e-5f;

    private final Shape shape;
    private final boolean exact;
    private final byte @Nullable [] alpha;
    private final float[][] upper;
    private final float[][] lower;

    /**
     * @param exact whether the colours of transparent pixels matter
     * @param alpha takes the alpha of the whole picture, if the shape has any
     */
    RgbToYuv(Shape shape, boolean exact, byte @Nullable [] alpha) {
        this.shape = shape;
        this.exact = exact;
        this.alpha = alpha;
        this.upper = shape.newRow();
        this.lower = shape.newRow();
    }

    YuvStrip convert(RowReader rows, int top, int bottom) {
        YuvStrip strip = new YuvStrip(Macroblock.covering(shape.width()));
        for (int y = top; y < bottom; y += 2) {
            read(rows, y, upper, strip);
            if (y + 1 < bottom) {
                read(rows, y + 1, lower, strip);
            }
            chroma(upper, y + 1 < bottom ? lower : upper, strip, (y - top) / 2);
        }
        if (alpha != null && !exact) {
            HiddenSamples.flatten(strip, alpha, shape.width(), top, bottom);
        }
        pad(strip, 0, shape.width(), bottom - top);
        pad(strip, 1, (shape.width() + 1) / 2, (bottom - top + 1) / 2);
        pad(strip, 2, (shape.width() + 1) / 2, (bottom - top + 1) / 2);
        return strip;
    }

    private void read(RowReader rows, int y, float[][] row, YuvStrip strip) {
        rows.read(y, row);
        luma(row[0], row[1], row[2], strip.planes[0], strip.start(0, y % YuvStrip.ROWS));
        if (alpha != null) {
            Samples.pack(row[3], shape.width(), alpha, y * shape.width(), 1);
        }
    }

    private static void luma(float[] red, float[] green, float[] blue, byte[] plane, int at) {
        for (int x = 0; x < red.length; x++) {
            plane[at + x] = level(16, 65.481f, 128.553f, 24.966f, red[x], green[x], blue[x]);
        }
    }

    private void chroma(float[][] first, float[][] second, YuvStrip strip, int y) {
        int at = strip.start(1, y);
        boolean weighted = shape.alpha() && !exact;
        for (int left = 0; left < shape.width(); left += 2, at++) {
            int right = Math.min(left + 1, shape.width() - 1);
            float a = weighted ? first[3][left] + FAINT : 1;
            float b = weighted ? first[3][right] + FAINT : 1;
            float c = weighted ? second[3][left] + FAINT : 1;
            float d = weighted ? second[3][right] + FAINT : 1;
            float share = 1 / (a + b + c + d);
            float red = share * (a * first[0][left] + b * first[0][right] + c * second[0][left] + d * second[0][right]);
            float green =
                    share * (a * first[1][left] + b * first[1][right] + c * second[1][left] + d * second[1][right]);
            float blue =
                    share * (a * first[2][left] + b * first[2][right] + c * second[2][left] + d * second[2][right]);
            strip.planes[1][at] = level(128, -37.797f, -74.203f, 112, red, green, blue);
            strip.planes[2][at] = level(128, 112, -93.786f, -18.214f, red, green, blue);
        }
    }

    private static byte level(
            float base, float ofRed, float ofGreen, float ofBlue, float red, float green, float blue) {
        return (byte) Samples.toByte((base + ofRed * red + ofGreen * green + ofBlue * blue) * (1f / 255));
    }

    /** Repeats the last column and row to fill the macroblocks, which is nearly free to code. */
    private static void pad(YuvStrip strip, int plane, int width, int height) {
        byte[] samples = strip.planes[plane];
        for (int y = 0; y < height; y++) {
            int end = strip.start(plane, y) + width;
            Arrays.fill(samples, end, strip.start(plane, y + 1), samples[end - 1]);
        }
        for (int y = height; y < YuvStrip.side(plane); y++) {
            System.arraycopy(samples, strip.start(plane, y - 1), samples, strip.start(plane, y), strip.stride(plane));
        }
    }
}
