package org.polymagick.internal.codec.webp;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.webp.lossy.LossyDecoder;
import org.polymagick.internal.codec.webp.lossy.YuvStrip;
import org.polymagick.internal.codec.webp.lossy.YuvToRgb;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;

/** The rows of a lossy picture. Decoding is the serial half, and the conversion to RGB the parallel one. */
final class LossySource extends Sequential<LossySource.Strip> {
    /** Without samples where the data has ended, and without alpha if the picture has none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Strip(@Nullable YuvStrip samples, byte @Nullable [] alpha) {}

    private final StoredPicture picture;

    LossySource(Shape shape, StoredPicture picture) {
        super(shape, YuvStrip.ROWS);
        this.picture = picture;
    }

    @Override
    protected long bytesPerRow() {
        return (shape().alpha() ? 3L : 2L) * shape().width();
    }

    @Override
    protected Supplier<Strip> start() {
        LossyDecoder decoder = new LossyDecoder(picture.data().bytes());
        Chunk chunk = picture.alphaChunk();
        AlphaDecoder alpha = chunk == null ? null : new AlphaDecoder(chunk.bytes(), picture.size());
        return new Supplier<>() {
            private int y;
            private boolean stopped;

            @Override
            public Strip get() {
                YuvStrip samples = decoder.next();
                int rows = Math.min(YuvStrip.ROWS, shape().height() - y);
                if (samples == null && !stopped) {
                    stopped = true;
                    picture.stoppedAt(y);
                }
                y += rows;
                return new Strip(samples, alpha == null || stopped ? null : alpha.next(rows));
            }
        };
    }

    @Override
    protected RowReader open(IntFunction<Strip> strips) {
        int width = shape().width();
        YuvToRgb conversion = new YuvToRgb(width, shape().height());
        return (y, row) -> {
            Strip strip = strips.apply(y / YuvStrip.ROWS);
            YuvStrip samples = strip.samples();
            if (samples != null) {
                conversion.convert(
                        samples, strips.apply(conversion.otherStrip(y)).samples(), y, row);
            }
            for (int c = 0; samples == null && c < 3; c++) {
                Arrays.fill(row[c], 0, width, Samples.ofByte(StoredPicture.MISSING));
            }
            byte[] alpha = strip.alpha();
            if (alpha != null) {
                Samples.unpack(alpha, y % YuvStrip.ROWS * width, 1, row[3], width);
            } else if (shape().alpha()) {
                Arrays.fill(row[3], 0, width, samples == null ? 0 : 1);
            }
        };
    }
}
