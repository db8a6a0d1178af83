package org.polymagick.internal.kernel.exchange;

import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.WritableRaster;
import java.util.Arrays;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Colorspace;

/**
 * Copies between images and {@link BufferedImage}s. Grey samples are copied as they are: AWT takes them for linear light
 * and would lighten them, but files and programs mean them as sRGB.
 */
public final class AwtImages {
    private AwtImages() {}

    /** A copy of the picture: 16 bits if its depth is above 8, else {@code TYPE_INT_RGB} or {@code TYPE_INT_ARGB}. */
    public static BufferedImage toAwt(Image frame) {
        Image image = Layouts.inSpace(IccConversion.toSrgb(Turn.upright(frame)), Colorspace.SRGB);
        Shape shape = image.shape();
        boolean deep = image.get(Keys.DEPTH) > 8;
        Job.current()
                .limits()
                .checkMemory(
                        (long) shape.width() * shape.height() * (deep ? 8 : 4), "a BufferedImage of " + shape.size());
        BufferedImage result = deep
                ? deepImage(shape)
                : new BufferedImage(
                        shape.width(),
                        shape.height(),
                        shape.alpha() ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        int[] line = new int[shape.width()];
        image.pixels().forEachRow((y, row) -> {
            for (int c = 0; c < shape.channels(); c++) {
                for (int x = 0; x < line.length; x++) {
                    line[x] =
                            deep ? Samples.toShort(Samples.clamp(row[c][x])) : Samples.toByte(Samples.clamp(row[c][x]));
                }
                result.getRaster().setSamples(0, y, line.length, 1, c, line);
            }
        });
        return result;
    }

    private static BufferedImage deepImage(Shape shape) {
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_sRGB),
                shape.alpha(),
                false,
                shape.alpha() ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                DataBuffer.TYPE_USHORT);
        return new BufferedImage(
                model, model.createCompatibleWritableRaster(shape.width(), shape.height()), false, null);
    }

    /** A copy of any {@link BufferedImage}. */
    public static Image fromAwt(BufferedImage source) {
        ColorModel model = source.getColorModel();
        boolean gray = model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        boolean direct = !(model instanceof IndexColorModel)
                && (gray || model.getColorSpace().isCS_sRGB());
        SampleType type = direct && Arrays.stream(model.getComponentSize()).anyMatch(bits -> bits > 8)
                ? SampleType.SHORT
                : SampleType.BYTE;
        Shape shape = new Shape(source.getWidth(), source.getHeight(), direct && gray ? 1 : 3, model.hasAlpha(), type);
        Raster.Builder copy = Raster.builder(shape);
        float[][] row = shape.newRow();
        int[] argb = new int[shape.width()];
        for (int y = 0; y < shape.height(); y++) {
            if (direct) {
                readBands(source, y, shape, row);
            } else {
                source.getRGB(0, y, argb.length, 1, argb, 0, argb.length);
                unpack(argb, row);
            }
            copy.write(y, row);
        }
        return Image.of(Pixels.of(copy.build()));
    }

    private static void readBands(BufferedImage source, int y, Shape shape, float[][] row) {
        WritableRaster raster = source.getRaster();
        int kind = raster.getTransferType();
        for (int c = 0; c < row.length; c++) {
            int bits = source.getColorModel().getComponentSize(c) - (kind == DataBuffer.TYPE_SHORT ? 1 : 0);
            float top =
                    kind == DataBuffer.TYPE_FLOAT || kind == DataBuffer.TYPE_DOUBLE ? 1 : (float) ((1L << bits) - 1);
            raster.getSamples(0, y, shape.width(), 1, c, row[c]);
            for (int x = 0; x < shape.width(); x++) {
                row[c][x] /= top;
            }
        }
        if (source.isAlphaPremultiplied()) {
            Premultiplied.undo(row, shape);
        }
        for (float[] channel : row) {
            Samples.round(channel, shape.width(), shape.type());
        }
    }

    private static void unpack(int[] argb, float[][] row) {
        for (int c = 0; c < row.length; c++) {
            int shift = c == 3 ? 24 : 16 - 8 * c;
            for (int x = 0; x < argb.length; x++) {
                row[c][x] = Samples.ofByte(argb[x] >> shift);
            }
        }
    }
}
