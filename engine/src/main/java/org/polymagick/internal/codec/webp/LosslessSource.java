package org.polymagick.internal.codec.webp;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.polymagick.internal.codec.ArgbPixels;
import org.polymagick.internal.codec.webp.lossless.LosslessDecoder;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;

/** The rows of a lossless picture. A strip is some rows of ARGB. */
final class LosslessSource extends Sequential<int[][]> {
    private static final int STRIP_ROWS = 16;

    private final StoredPicture picture;

    LosslessSource(Shape shape, StoredPicture picture) {
        super(shape, STRIP_ROWS);
        this.picture = picture;
    }

    @Override
    protected long bytesPerRow() {
        return (long) Integer.BYTES * shape().width();
    }

    @Override
    protected Supplier<int[][]> start() {
        LosslessDecoder decoder = picture.losslessDecoder();
        return new Supplier<>() {
            private int y;
            private boolean stopped;

            @Override
            public int[][] get() {
                int[][] rows = new int[Math.min(STRIP_ROWS, shape().height() - y)][shape().width()];
                for (int[] row : rows) {
                    decode(row);
                    y++;
                }
                return rows;
            }

            private void decode(int[] row) {
                if (!decoder.next(row)) {
                    if (!stopped) {
                        stopped = true;
                        picture.stoppedAt(y);
                    }
                    Arrays.fill(row, StoredPicture.MISSING * 0x01_0101);
                } else if (shape().alpha() && !picture.hasAlpha()) {
                    Arrays.setAll(row, x -> row[x] | 0xFF00_0000);
                }
            }
        };
    }

    @Override
    protected RowReader open(IntFunction<int[][]> strips) {
        return (y, row) -> ArgbPixels.unpack(strips.apply(y / STRIP_ROWS)[y % STRIP_ROWS], 0, shape(), row);
    }
}
