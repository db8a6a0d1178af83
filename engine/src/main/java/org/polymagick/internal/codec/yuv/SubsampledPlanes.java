package org.polymagick.internal.codec.yuv;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Rows;
import org.polymagick.internal.codec.SampleRows;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/**
 * A plane of Y, then one each of Cb and Cr.
 *
 * @param cell the pixels that share a colour sample, which stands at their centre
 */
record SubsampledPlanes(SampleRows samples, Size cell) implements VideoLayout {

    @Override
    public Image read(HeaderReader in, Size size) {
        Size small = chromaSize(size);
        long lumaRow = (long) size.width() * samples.bytes();
        long chromaRow = (long) small.width() * samples.bytes();
        long lumaBytes = lumaRow * size.height();
        long chromaBytes = chromaRow * small.height();
        if (in.remaining() < lumaBytes) {
            Damage.truncated("YUV", in.remaining() / lumaRow, size.height());
        } else if (in.remaining() < lumaBytes + 2 * chromaBytes) {
            Fault.CORRUPT.warn("the YUV file is truncated in its colour planes, or the size or depth is wrong");
        }
        ByteBuffer data = in.data();
        long start = in.position();
        in.skipAtMost(lumaBytes + 2 * chromaBytes);
        Shape shape = new Shape(size.width(), size.height(), 3, false, SampleType.SHORT);
        Pixels pixels = Pixels.generate(shape, () -> {
            float[][] near = new float[2][small.width()];
            return (y, row) -> {
                samples.read(data, start + y * lumaRow, samples.bytes(), row[0], size.width());
                float place = place(y, cell.height(), small.height());
                for (int c = 1; c < 3; c++) {
                    for (int i = 0; i < 2; i++) {
                        long from = start
                                + lumaBytes
                                + (c - 1) * chromaBytes
                                + Math.min((int) place + i, small.height() - 1) * chromaRow;
                        if (from + chromaRow <= data.limit()) {
                            samples.read(data, from, samples.bytes(), near[i], small.width());
                        } else {
                            Arrays.fill(near[i], 0.5f);
                        }
                    }
                    interpolate(near, place - (int) place, row[c], size.width());
                }
            };
        });
        return VideoLayout.image(pixels, samples);
    }

    /** Where a pixel lies among {@code count} colour samples that are {@code step} pixels apart. */
    private static float place(int pixel, int step, int count) {
        return Math.max(0, Math.min(count - 1, (pixel + 0.5f) / step - 0.5f));
    }

    private void interpolate(float[][] near, float down, float[] full, int width) {
        float[] mixed = near[0];
        for (int x = 0; x < mixed.length; x++) {
            mixed[x] += down * (near[1][x] - mixed[x]);
        }
        for (int x = 0; x < width; x++) {
            float place = place(x, cell.width(), mixed.length);
            int left = (int) place;
            full[x] = mixed[left] + (place - left) * (mixed[Math.min(left + 1, mixed.length - 1)] - mixed[left]);
        }
        Samples.round(full, width, SampleType.SHORT);
    }

    @Override
    public void write(Pixels ycbcr, OutputStream out) {
        Shape shape = ycbcr.shape();
        Size small = chromaSize(shape.size());
        Rows.write(ycbcr, row -> samples.pack(row[0], shape.width()), out);
        for (int c = 1; c < 3; c++) {
            int channel = c;
            Pixels plane = ycbcr.whole(
                    new Shape(small.width(), small.height(), 1, false, SampleType.SHORT), raster -> (y, row) -> {
                        for (int x = 0; x < small.width(); x++) {
                            row[0][x] = mean(raster, x * cell.width(), y * cell.height(), channel);
                        }
                        Samples.round(row[0], small.width(), SampleType.SHORT);
                    });
            Rows.write(plane, row -> samples.pack(row[0], small.width()), out);
        }
    }

    private float mean(Raster raster, int left, int top, int channel) {
        int right = Math.min(left + cell.width(), raster.shape().width());
        int bottom = Math.min(top + cell.height(), raster.shape().height());
        float sum = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                sum += raster.sample(x, y, channel);
            }
        }
        return sum / ((right - left) * (bottom - top));
    }

    private Size chromaSize(Size size) {
        return new Size((size.width() - 1) / cell.width() + 1, (size.height() - 1) / cell.height() + 1);
    }
}
