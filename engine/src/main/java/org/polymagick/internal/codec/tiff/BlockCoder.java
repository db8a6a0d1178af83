package org.polymagick.internal.codec.tiff;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Lzw;
import org.polymagick.internal.codec.PackBits;
import org.polymagick.internal.codec.fax.FaxEncoder;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.codec.jpeg.JpegSettings;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Premultiplied;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.StripTask;

/** Turns each row of blocks into their bytes, on one thread. */
final class BlockCoder implements StripTask<List<byte[]>> {
    private static final int DEFAULT_ZIP_LEVEL = 6;

    private final PagePlan plan;
    private final Grid grid;
    private final Shape shape;

    /** It is as wide as the blocks together. */
    private final float[][] row;

    private final long[] colors;
    private final byte[] line;
    private final byte[] scratch;
    private @Nullable Lzw lzw;

    BlockCoder(PagePlan plan) {
        this.plan = plan;
        this.grid = plan.grid();
        this.shape = plan.image().shape();
        this.row = new float[shape.channels()][grid.across() * grid.blockWidth()];
        this.colors = new long[plan.palette() == null ? 0 : shape.width()];
        this.line = new byte[(int) grid.lineBytes(plan.coding())];
        this.scratch = new byte[line.length];
    }

    /** The block of each lane. Tiles that overhang repeat the edge, which costs least and keeps JPEG from ringing. */
    @Override
    public List<byte[]> run(RowReader rows, int top, int bottom) {
        int count = grid.rowsOf(top / grid.blockHeight());
        byte[][] blocks = new byte[grid.lanes()][count * line.length];
        RowReader source = plan.isAssociated() ? Premultiplied.reader(rows, shape) : rows;
        for (int y = 0; y < count; y++) {
            if (top + y < bottom) {
                source.read(top + y, row);
                toStored();
            }
            for (int lane = 0; lane < blocks.length; lane++) {
                System.arraycopy(pack(lane), 0, blocks[lane], y * line.length, line.length);
            }
        }
        return Arrays.stream(blocks)
                .map(block -> plan.isReversed() ? Expanders.reversed(compress(block)) : compress(block))
                .toList();
    }

    private void toStored() {
        int width = shape.width();
        Palette palette = plan.palette();
        if (palette != null) {
            Rgba.pack(row, shape, colors, 0);
            float top = (float) plan.coding().top();
            for (int x = 0; x < width; x++) {
                row[0][x] = palette.indexOf(colors[x]) / top;
            }
        } else if (plan.photometric() == Photometric.CIE_LAB) {
            new Lab(plan.coding(), true).toFile(row, width);
        } else if (plan.photometric() == Photometric.MIN_IS_WHITE) {
            for (int x = 0; x < width; x++) {
                row[0][x] = 1 - row[0][x];
            }
        }
        for (float[] samples : row) {
            Arrays.fill(samples, width, samples.length, samples[width - 1]);
        }
    }

    private byte[] pack(int lane) {
        int left = lane % grid.across() * grid.blockWidth();
        Arrays.fill(line, (byte) 0);
        for (int sample = 0; sample < grid.stride(); sample++) {
            float[] samples = row[lane / grid.across() + sample];
            plan.coding().write(samples, left, left + grid.blockWidth(), line, sample, grid.stride());
        }
        plan.predictor().apply(line, plan.coding(), grid.stride(), scratch);
        return line;
    }

    /** Compresses whole lines. */
    byte[] compress(byte[] block) {
        return switch (plan.scheme().compression()) {
            case RLE -> packBits(block);
            case LZW -> {
                lzw = lzw == null ? new Lzw() : lzw;
                yield lzw.compress(block);
            }
            case ZIP -> zip(block);
            case JPEG -> jpeg(block);
            case FAX, GROUP4 -> fax(block);
            default -> block;
        };
    }

    private byte[] packBits(byte[] block) {
        byte[] packed = new byte[block.length / line.length * PackBits.bound(line.length)];
        int end = 0;
        for (int at = 0; at < block.length; at += line.length) {
            end = PackBits.pack(block, at, line.length, packed, end);
        }
        return Arrays.copyOf(packed, end);
    }

    /** As in ImageMagick, the quality's tens are the effort. */
    private byte[] zip(byte[] block) {
        Integer quality = plan.image().find(Keys.QUALITY);
        Deflater deflater = new Deflater(
                quality == null || quality == 0
                        ? DEFAULT_ZIP_LEVEL
                        : Math.min(Deflater.BEST_COMPRESSION, quality / 10));
        try {
            deflater.setInput(block);
            deflater.finish();
            byte[] packed = new byte[block.length + block.length / 1000 + 64];
            return Arrays.copyOf(packed, deflater.deflate(packed));
        } finally {
            deflater.end();
        }
    }

    private byte[] fax(byte[] block) {
        FaxEncoder encoder = new FaxEncoder(plan.scheme() == Scheme.GROUP4, grid.blockWidth());
        for (int at = 0; at < block.length; at += line.length) {
            encoder.write(block, at);
        }
        return encoder.finish(false);
    }

    private byte[] jpeg(byte[] block) {
        int stride = grid.stride();
        Shape part = new Shape(grid.blockWidth(), block.length / line.length, stride, false, SampleType.BYTE);
        Pixels pixels = Pixels.generate(part, () -> (y, samples) -> {
            for (int c = 0; c < stride; c++) {
                Samples.unpack(block, y * line.length + c, stride, samples[c], part.width());
            }
        });
        Image page = plan.image();
        Image image = Image.of(pixels)
                .with(Keys.QUALITY, page.find(Keys.QUALITY))
                .with(Keys.SOURCE_QUALITY, page.find(Keys.SOURCE_QUALITY))
                .with(JpegSettings.SAMPLING_FACTOR, stride == 1 ? null : page.find(JpegSettings.SAMPLING_FACTOR));
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        new JpegCodec().encode(List.of(image), stream);
        return stream.toByteArray();
    }
}
