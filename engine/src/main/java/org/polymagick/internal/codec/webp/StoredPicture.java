package org.polymagick.internal.codec.webp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.webp.lossless.LosslessDecoder;
import org.polymagick.internal.codec.webp.lossless.LosslessHeader;
import org.polymagick.internal.codec.webp.lossy.LossyDecoder;
import org.polymagick.internal.codec.webp.lossy.YuvStrip;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;
import org.polymagick.value.Size;

/**
 * The chunks of a still picture or of one frame.
 *
 * @param data a lossy or a lossless chunk
 * @param alphaChunk goes only with a lossy one
 */
record StoredPicture(Chunk data, @Nullable Chunk alphaChunk, Size size, boolean hasAlpha) {
    /** The sample of rows that a file lacks. Their alpha is 0. */
    static final int MISSING = 0x80;

    static StoredPicture among(List<Chunk> chunks, boolean truncated) {
        Chunk lossless = Chunk.find(chunks, Chunk.LOSSLESS);
        if (lossless != null) {
            LosslessHeader header = LosslessHeader.read(lossless.body());
            return new StoredPicture(lossless, null, header.size(), header.alpha());
        }
        Chunk lossy = Chunk.find(chunks, Chunk.LOSSY);
        if (lossy == null) {
            throw Fault.CORRUPT.error(
                    truncated ? "the WebP file is truncated before its first row" : "the WebP file holds no picture");
        }
        Chunk alpha = Chunk.find(chunks, Chunk.ALPHA);
        return new StoredPicture(lossy, alpha, LossyDecoder.sizeOf(lossy.body()), alpha != null);
    }

    boolean isCut() {
        return data.cut();
    }

    private boolean isLossless() {
        return data.name().equals(Chunk.LOSSLESS);
    }

    Image image(boolean needsAlpha) {
        Shape shape = shape(hasAlpha || needsAlpha);
        return Image.of(Pixels.of(isLossless() ? new LosslessSource(shape, this) : new LossySource(shape, this)))
                .with(Keys.SOURCE_COMPRESSION, isLossless() ? Compression.LOSSLESS : Compression.WEBP);
    }

    private Shape shape(boolean alpha) {
        return new Shape(size.width(), size.height(), 3, alpha, SampleType.BYTE);
    }

    /** Only decoding can tell how many rows a cut-off chunk holds. */
    int countRows() {
        Job job = Job.current();
        job.limits().checkSize(size.width(), size.height());
        int rows = 0;
        if (isLossless()) {
            LosslessDecoder decoder = losslessDecoder();
            for (int[] row = new int[size.width()]; rows < size.height() && decoder.next(row); rows++) {
                job.checkpoint();
            }
        } else {
            for (LossyDecoder decoder = new LossyDecoder(data.bytes()); decoder.next() != null; rows += YuvStrip.ROWS) {
                job.checkpoint();
            }
        }
        return Math.min(rows, size.height());
    }

    LosslessDecoder losslessDecoder() {
        return new LosslessDecoder(data.bytes(), LosslessHeader.BYTES, size);
    }

    /** Reports that decoding stopped at that row, unless reading has already said that the file is cut off. */
    void stoppedAt(int row) {
        if (row == 0) {
            throw Fault.CORRUPT.error("the WebP file is damaged before its first row");
        } else if (!isCut()) {
            Fault.CORRUPT.warn("the WebP file is damaged: it holds " + row + " of " + size.height() + " rows");
        }
    }
}
