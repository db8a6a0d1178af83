package org.polymagick.internal.codec.imageio;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;

/** Takes the numbers out of AWT's rasters. The colour model says only what they mean, and converts nothing. */
final class StoredSamples {
    private final ColorModel model;
    private final Shape shape;
    private final int depth;

    StoredSamples(String format, ColorModel model, int width, int height) {
        int colors = model.getNumColorComponents();
        if (colors == 2 || colors > 4) {
            throw Fault.UNSUPPORTED.error(format + " with " + colors + " colour channels is not supported");
        }
        this.model = model;
        this.depth = Math.min(32, Arrays.stream(model.getComponentSize()).max().orElse(8));
        boolean bytes = Arrays.stream(model.getComponentSize()).allMatch(bits -> 8 % Math.max(1, bits) == 0);
        SampleType type = isFloat()
                ? SampleType.FLOAT
                : bytes && !model.isAlphaPremultiplied() ? SampleType.BYTE : SampleType.SHORT;
        boolean gray = model instanceof IndexColorModel palette && isGray(palette);
        this.shape = new Shape(width, height, gray ? 1 : colors, model.hasAlpha(), type);
    }

    private static boolean isGray(IndexColorModel palette) {
        return IntStream.range(0, palette.getMapSize())
                .allMatch(i -> palette.getRed(i) == palette.getGreen(i) && palette.getRed(i) == palette.getBlue(i));
    }

    private boolean isFloat() {
        return model.getTransferType() == DataBuffer.TYPE_FLOAT || model.getTransferType() == DataBuffer.TYPE_DOUBLE;
    }

    Shape shape() {
        return shape;
    }

    int depth() {
        return depth;
    }

    @Nullable
    List<Color> colormap() {
        if (!(model instanceof IndexColorModel palette)) {
            return null;
        }
        return IntStream.range(0, palette.getMapSize())
                .mapToObj(i -> Color.rgb(
                                palette.getRed(i) / 255.0, palette.getGreen(i) / 255.0, palette.getBlue(i) / 255.0)
                        .withAlpha(palette.getAlpha(i) / 255.0))
                .toList();
    }

    Pixels pixelsOf(BufferedImage image) {
        WritableRaster raster = image.getRaster();
        return Pixels.generate(shape, () -> {
            int[] stored = new int[shape.width()];
            return (y, row) -> {
                if (model instanceof IndexColorModel palette) {
                    lookUp(palette, raster.getSamples(0, y, shape.width(), 1, 0, stored), row);
                } else {
                    scale(raster, y, stored, row);
                }
            };
        });
    }

    private void lookUp(IndexColorModel palette, int[] indexes, float[][] row) {
        for (int c = 0; c < shape.channels(); c++) {
            int shift = c == shape.colors() ? 24 : 16 - 8 * c;
            for (int x = 0; x < indexes.length; x++) {
                row[c][x] = Samples.ofByte(palette.getRGB(indexes[x]) >> shift);
            }
        }
    }

    private void scale(WritableRaster raster, int y, int[] stored, float[][] row) {
        int width = shape.width();
        for (int c = 0; c < shape.channels(); c++) {
            float[] samples = row[c];
            if (isFloat()) {
                raster.getSamples(0, y, width, 1, c, samples);
            } else {
                raster.getSamples(0, y, width, 1, c, stored);
                double step = 1.0 / ((1L << model.getComponentSize(c)) - 1);
                for (int x = 0; x < width; x++) {
                    samples[x] = (float) (Integer.toUnsignedLong(stored[x]) * step);
                }
            }
        }
        for (int c = 0; model.isAlphaPremultiplied() && c < shape.colors(); c++) {
            float[] alpha = row[shape.colors()];
            for (int x = 0; x < width; x++) {
                row[c][x] = alpha[x] > 0 ? row[c][x] / alpha[x] : 0;
            }
        }
    }
}
