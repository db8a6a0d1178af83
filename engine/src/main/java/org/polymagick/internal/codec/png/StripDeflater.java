package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Adler32;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.kernel.entropy.Compressor;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.internal.pixel.StripTask;

/**
 * Deflates strips of scanlines in parallel, as pieces of one stream. Each piece ends on a byte boundary, and has the
 * lines above it as its dictionary, so the stream is hardly longer than one made in a single run.
 */
final class StripDeflater implements StripTask<StripDeflater.Piece> {
    private static final int STRIP_BYTES = 1 << 18;
    private static final int WINDOW_BYTES = 1 << 15;

    /**
     * Part of the stream.
     *
     * @param inflatedBytes how many bytes went into it
     * @param checksum their Adler-32
     */
    record Piece(ByteBuffer deflated, int inflatedBytes, int checksum) {}

    private final Effort effort;
    private final Packer packer;
    private final LineFilter filter;
    private final float[][] row;
    private final int stride;

    /** The row after which the stream ends, which is past the pixels in all passes but the last. */
    private final int lastRow;

    /** The filtered lines of a strip, after those of its dictionary. */
    private final byte[] filtered;

    private @Nullable Compressor compressor;
    private int filled;
    private int nextRow = -1;

    private StripDeflater(Layout layout, Effort effort, Shape shape, boolean last) {
        Header header = layout.header();
        this.effort = effort;
        this.packer = new Packer(layout, shape);
        this.stride = header.lineBytes(shape.width()) + 1;
        this.filter = new LineFilter(stride - 1, header.pixelBytes(), effort.filter());
        this.row = shape.newRow();
        this.lastRow = last ? shape.height() - 1 : shape.height();
        int lines = Math.min(shape.height(), windowRows(stride) + stripRows(stride));
        this.filtered = new byte[lines * stride + LineFilter.MARGIN];
    }

    /** Hands the pieces for a picture, or for one pass of it, to {@code sink} in order. */
    static void deflate(Pixels pixels, Layout layout, Effort effort, boolean last, Consumer<Piece> sink) {
        Shape shape = pixels.shape();
        int stride = layout.header().lineBytes(shape.width()) + 1;
        Pixels source = shape.height() <= stripRows(stride) ? pixels : withLeadIn(pixels, windowRows(stride) + 1);
        source.scan(stripRows(stride), () -> new StripDeflater(layout, effort, shape, last), piece -> {
            sink.accept(piece);
            return true;
        });
    }

    private static int stripRows(int stride) {
        return Math.max(8, STRIP_BYTES / stride);
    }

    private static int windowRows(int stride) {
        return (WINDOW_BYTES + stride - 1) / stride;
    }

    /** The same pixels, of which each band may also read that many rows above its first. */
    private static Pixels withLeadIn(Pixels pixels, int rows) {
        return Pixels.of(new Stage(pixels.shape(), pixels) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                return readers.get(0);
            }

            @Override
            protected int firstInputRow(int input, int y) {
                return y - rows;
            }

            @Override
            protected int warmUpRows() {
                return rows;
            }

            @Override
            protected boolean movesOnly() {
                return true;
            }
        });
    }

    @Override
    public Piece run(RowReader rows, int top, int bottom) {
        if (nextRow < 0) {
            nextRow = Math.max(0, top - windowRows(stride));
            if (nextRow > 0) {
                load(rows, nextRow - 1);
            }
        }
        filterUpTo(rows, top);
        int window = Math.min(filled, WINDOW_BYTES);
        System.arraycopy(filtered, filled - window, filtered, 0, window);
        filled = window;
        filterUpTo(rows, bottom);
        Adler32 checksum = new Adler32();
        checksum.update(filtered, window, filled - window);
        return new Piece(compress(window, bottom > lastRow), filled - window, (int) checksum.getValue());
    }

    private void filterUpTo(RowReader rows, int end) {
        for (; nextRow < end; nextRow++) {
            load(rows, nextRow);
            filter.filter(filtered, filled);
            filled += stride;
        }
    }

    private void load(RowReader rows, int y) {
        rows.read(y, row);
        packer.pack(row, filter.nextLine(), LineFilter.MARGIN);
    }

    private boolean isMostlyFiltered(int from) {
        int balance = 0;
        for (int at = from; at < filled; at += stride) {
            balance += filtered[at] == FilterType.NONE.code ? -1 : 1;
        }
        return balance > 0;
    }

    private ByteBuffer compress(int window, boolean last) {
        if (!effort.isFree()) {
            return compressWithZlib(window, last);
        }
        compressor = compressor == null ? new Compressor() : compressor;
        int shortest = effort.shortestMatch(isMostlyFiltered(window));
        return ByteBuffer.wrap(compressor.compress(filtered, window, filled, shortest, last));
    }

    private ByteBuffer compressWithZlib(int window, boolean last) {
        Deflater deflater = new Deflater(effort.level(), true);
        try {
            byte[] out = new byte[(filled - window) / 4 + 64];
            // A strategy takes effect in a call of its own, before which any input would go through the old one.
            deflater.setStrategy(effort.strategy(isMostlyFiltered(window)));
            int size = deflater.deflate(out);
            deflater.setDictionary(filtered, 0, window);
            deflater.setInput(filtered, window, filled - window);
            if (last) {
                deflater.finish();
            }
            while (true) {
                size += deflater.deflate(out, size, out.length - size, Deflater.SYNC_FLUSH);
                if (size < out.length) {
                    return ByteBuffer.wrap(out, 0, size);
                }
                out = Arrays.copyOf(out, 2 * size);
            }
        } finally {
            deflater.end();
        }
    }
}
