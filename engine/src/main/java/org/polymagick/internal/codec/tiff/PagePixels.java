package org.polymagick.internal.codec.tiff;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.kernel.crop.Window;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Source;
import org.polymagick.internal.pixel.Stage;
import org.polymagick.value.Region;

/** A page's samples as lazy pixels. */
final class PagePixels {
    /** A band that starts inside a block must expand it from its top, which taller blocks make too wasteful. */
    private static final int TALLEST_SHARED_BLOCK = 512;

    /** Bands are several times as large as their warm-up, and their results wait in memory. */
    private static final int MOST_WARM_UP_PIXELS = 1 << 20;

    private static final int SERIAL_STRIP_BYTES = 1 << 18;

    /** JPEG decodes a block of 8x8 samples to as little as one. */
    private static final int MOST_REDUCTION = 8;

    private final Page page;
    private final Photometry photometry;

    private PagePixels(Page page, Photometry photometry) {
        this.page = page;
        this.photometry = photometry;
    }

    static Pixels of(Page page, Photometry photometry) {
        Grid grid = page.grid();
        if (page.scheme().isJpeg() && grid.count() == 1 && photometry.isAsStored()) {
            // The JPEG decoder streams by itself, and can decode at a reduced size.
            Pixels whole = JpegExpander.pixels(page, 0);
            if (whole.shape().width() >= grid.width() && whole.shape().height() >= grid.height()) {
                return Window.of(whole, new Region(grid.width(), grid.height(), 0, 0));
            }
        }
        Source source = new PagePixels(page, photometry).source();
        boolean reducible =
                page.scheme() == Scheme.JPEG && photometry.isAsStored() && grid.isDivisibleBy(MOST_REDUCTION);
        return reducible ? Pixels.of(source, limit -> reduction(page, limit)) : Pixels.of(source);
    }

    private static @Nullable Reduction reduction(Page page, double limit) {
        if (limit < 2) {
            return null;
        }
        Page small = page.reducedBy(Integer.highestOneBit((int) Math.min(limit, MOST_REDUCTION)));
        return new Reduction(Pixels.of(new PagePixels(small, new Photometry(small)).source()), small.reduction(), 0, 0);
    }

    private Source source() {
        boolean parallel = isSeekable(page) || page.grid().blockHeight() <= TALLEST_SHARED_BLOCK;
        return parallel ? new Parallel() : new Serial(serialRows());
    }

    private static boolean isSeekable(Page page) {
        return page.scheme() == Scheme.NONE && !page.isSubsampled();
    }

    private int serialRows() {
        return (int) Math.max(1, SERIAL_STRIP_BYTES / ((long) page.grid().lanes() * page.lineBytes()));
    }

    private RowReader reader(IntFunction<byte[][]> source) {
        Grid grid = page.grid();
        Consumer<float[][]> interpretation = photometry.open();
        return (y, row) -> {
            byte[][] lines = source.apply(y);
            for (int c = 0; c < photometry.shape().channels(); c++) {
                int sample = photometry.sampleOf(c);
                for (int column = 0; sample >= 0 && column < grid.across(); column++) {
                    byte[] line = lines[(grid.planar() ? sample * grid.across() : 0) + column];
                    int left = column * grid.blockWidth();
                    int right = Math.min(grid.width(), left + grid.blockWidth());
                    page.coding().read(line, grid.planar() ? 0 : sample, grid.stride(), row[c], left, right);
                }
            }
            interpretation.accept(row);
        };
    }

    /** Each band expands the blocks that it crosses. */
    private final class Parallel extends Stage {
        Parallel() {
            super(photometry.shape());
        }

        @Override
        protected RowReader open(List<RowReader> none) {
            return reader(new LineCursor(page)::lines);
        }

        @Override
        protected int warmUpRows() {
            Grid grid = page.grid();
            return isSeekable(page) ? 0 : Math.min(grid.blockHeight() / 2, MOST_WARM_UP_PIXELS / grid.width());
        }

        @Override
        protected boolean movesOnly() {
            return isSeekable(page);
        }
    }

    /** One cursor expands tall blocks, and the bands unpack its lines. */
    private final class Serial extends Sequential<byte[][][]> {
        private final int rows;

        Serial(int rows) {
            super(photometry.shape(), rows);
            this.rows = rows;
        }

        @Override
        protected Supplier<byte[][][]> start() {
            LineCursor cursor = new LineCursor(page);
            AtomicInteger next = new AtomicInteger();
            return () -> {
                int top = next.getAndAdd(rows);
                return IntStream.range(top, Math.min(top + rows, shape().height()))
                        .mapToObj(y -> Arrays.stream(cursor.lines(y))
                                .map(byte[]::clone)
                                .toArray(byte[][]::new))
                        .toArray(byte[][][]::new);
            };
        }

        @Override
        protected RowReader open(IntFunction<byte[][][]> strips) {
            return reader(y -> strips.apply(y / rows)[y % rows]);
        }

        @Override
        protected long bytesPerRow() {
            return (long) page.grid().lanes() * page.lineBytes();
        }
    }
}
