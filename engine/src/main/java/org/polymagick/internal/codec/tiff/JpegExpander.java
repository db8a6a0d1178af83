package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.jpeg.EmbeddedJpeg;
import org.polymagick.internal.image.tiff.Field;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Raster;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.MagickException;

/** Expands blocks that are JPEG streams (TIFF Technical Note 2), each as a whole. */
final class JpegExpander implements Expander {
    private final Page page;
    private @Nullable Raster block;
    private float[][] samples = {};
    private int row;

    JpegExpander(Page page) {
        this.page = page;
    }

    /** Whether the decoder's three channels are already RGB. */
    static boolean convertsColor(Page page) {
        return page.scheme().isJpeg() && page.grid().stride() == 3 && page.photometric() == Photometric.YCBCR;
    }

    /** The pixels of one block. */
    static Pixels pixels(Page page, int index) {
        Pixels pixels = EmbeddedJpeg.pixels(stream(page, index), convertsColor(page));
        if (pixels.shape().colors() != page.grid().stride()) {
            throw Fault.CORRUPT.error("the TIFF file states " + page.grid().stride() + " channels, but its JPEG has "
                    + pixels.shape().colors());
        }
        return pixels.reduced(page.reduction()).pixels();
    }

    private static ByteBuffer stream(Page page, int index) {
        if (page.scheme() == Scheme.OLD_JPEG) {
            return OldJpeg.stream(page, index);
        }
        Field tables = page.directory().find(Tag.JPEG_TABLES);
        return tables == null ? page.block(index) : joined(tables.values(), page.block(index));
    }

    static ByteBuffer joined(ByteBuffer... parts) {
        long length = Arrays.stream(parts).mapToLong(ByteBuffer::limit).sum();
        Job.current().limits().checkMemory(length, "a JPEG stream in a TIFF file");
        if (length > Integer.MAX_VALUE / 2) {
            throw Fault.LIMIT.error("a JPEG stream of " + (length >> 20) + " MiB in a TIFF file is too large");
        }
        ByteBuffer whole = ByteBuffer.allocate((int) length);
        for (ByteBuffer part : parts) {
            whole.put(part.duplicate());
        }
        return whole.flip();
    }

    @Override
    public void start(int index) {
        row = 0;
        if (page.offset(index) == 0) {
            return;
        }
        try {
            Pixels pixels = pixels(page, index);
            Job.current()
                    .limits()
                    .checkMemory(pixels.shape().bytes() * page.grid().lanes(), "a row of TIFF tiles");
            block = Job.current().about("inside the TIFF file", pixels::raster);
            samples = pixels.shape().newRow();
        } catch (MagickException e) {
            // A damaged block gives no lines, which is reported, and the others still show.
            if (!Fault.CORRUPT.is(e)) {
                throw e;
            }
        }
    }

    @Override
    public int read(byte[] line) {
        if (block == null || row >= block.shape().height()) {
            return 0;
        }
        block.read(row++, samples);
        int width = Math.min(block.shape().width(), line.length / samples.length);
        for (int c = 0; c < samples.length; c++) {
            Samples.pack(samples[c], width, line, c, samples.length);
        }
        return width * samples.length;
    }

    @Override
    public void skip(int lines, byte[] line) {
        row += lines;
    }

    @Override
    public void finish() {
        block = null;
    }
}
