package org.polymagick.internal.pixel;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;

/**
 * An immutable grid of samples that is computed when it is read. Rows stream from source to sink and are stored only
 * for a reason: something needs random access, the chain has grown long, or the same pixels are used again. The last
 * kind may be dropped, since it can be computed anew.
 */
public final class Pixels {
    /** Readers call each other down the chain, so its length is bounded to spare the stack. */
    private static final int LONGEST_CHAIN = 48;

    /** A result up to this size is kept on first use, because that costs little and a second use is likely. */
    private static final long SMALL_BYTES = 8L << 20;

    /** What takes more stages than this is stored when it is used again, however large, so that reuse cannot multiply. */
    private static final int MOST_REPEATED = 16;

    private static final int STRIP_PIXELS = 1 << 14;

    private final Shape shape;
    private final Reduction.@Nullable Offer offer;
    private final AtomicInteger uses = new AtomicInteger();

    private volatile Source source;
    private volatile int chain;

    /** The stages that computing a row runs, with each counted as often as it is reached. */
    private final int stages;

    private volatile @Nullable KeptRaster kept;

    private Pixels(Source source, Reduction.@Nullable Offer offer) {
        this.shape = source.shape();
        this.source = source;
        this.offer = offer;
        int longest = 0;
        int reached = 1;
        for (Pixels input : source.inputs()) {
            if (input.chain >= LONGEST_CHAIN) {
                input.raster();
            }
            input.uses.incrementAndGet();
            longest = Math.max(longest, input.chain + 1);
            reached = Math.min(MOST_REPEATED + 1, reached + (input.chain == 0 ? 1 : input.stages));
        }
        this.chain = longest;
        this.stages = reached;
    }

    public static Pixels of(Source source) {
        return new Pixels(source, null);
    }

    /** Pixels that can also be had at a reduced size. */
    public static Pixels of(Source source, Reduction.Offer offer) {
        return new Pixels(source, offer);
    }

    /** Pixels that come from no input. Each band gets a reader of its own from {@code readers}. */
    public static Pixels generate(Shape shape, Supplier<RowReader> readers) {
        return of(new Stage(shape) {
            @Override
            protected RowReader open(List<RowReader> none) {
                return readers.get();
            }
        });
    }

    /** Pixels that {@code maker} makes, once, when they are first read. It may scan or store {@code inputs}. */
    public static Pixels defer(Shape shape, Supplier<Pixels> maker, Pixels... inputs) {
        return of(new Deferred(shape, List.of(inputs), maker));
    }

    /** The <em>point</em> shape: each row comes from the same row of these. Each band calls {@code reader} once. */
    public Pixels map(Shape result, UnaryOperator<RowReader> reader) {
        return of(new Stage(result, this) {
            @Override
            protected RowReader open(List<RowReader> readers) {
                return reader.apply(readers.get(0));
            }
        });
    }

    /** The <em>whole</em> shape: rows come from anywhere in these. Each band calls {@code reader} once. */
    public Pixels whole(Shape result, Function<Raster, RowReader> reader) {
        return of(wholeSource(result, this, reader));
    }

    /** The source behind {@link #whole}, for pixels that also offer reductions. */
    public static Source wholeSource(Shape result, Pixels input, Function<Raster, RowReader> reader) {
        return new Deferred(result, List.of(input), () -> {
            Raster stored = input.raster();
            return generate(result, () -> reader.apply(stored));
        });
    }

    public Shape shape() {
        return shape;
    }

    /** A version that is smaller by a factor of at most {@code limit}, if one is cheaper to make; else these. */
    public Reduction reduced(double limit) {
        Reduction reduction = offer == null ? null : offer.atMost(limit);
        return reduction != null ? reduction : new Reduction(this, 1, 0, 0);
    }

    /** Whether {@link #reduced} may give something smaller. */
    public boolean isReducible() {
        return offer != null;
    }

    /** Computes and stores all the pixels, and lets go of what they were made from. */
    public synchronized Raster raster() {
        // What is stored for good takes nothing from the budget of rasters that are only kept.
        Raster raster = source instanceof Raster stored && stored.shape().equals(shape) ? stored : keep();
        source = raster;
        chain = 0;
        return raster;
    }

    /**
     * Reads everything in parallel, in strips of exactly {@code stripRows} rows but for the last. Bands that run at
     * the same time take a task each from {@code tasks}, so a task may own scratch space. {@code sink} gets the results in order on the calling
     * thread, and ends the scan early by returning false.
     */
    public <T> void scan(int stripRows, Supplier<StripTask<T>> tasks, Predicate<T> sink) {
        uses.incrementAndGet();
        boolean small = shape.bytes() <= Math.min(SMALL_BYTES, spareMemory());
        Scan.run(small && !isCheap() ? keep().plan() : plan(), shape, stripRows, tasks, sink);
    }

    /** As {@link #scan}, for what is likely to be the last use: even a small result is kept only if it is not the first. */
    public <T> void stream(int stripRows, Supplier<StripTask<T>> tasks, Predicate<T> sink) {
        uses.incrementAndGet();
        Scan.run(plan(), shape, stripRows, tasks, sink);
    }

    /** A strip height that suits a scan with no needs of its own. It depends only on the width. */
    public int stripRows() {
        return Math.max(1, STRIP_PIXELS / shape.width());
    }

    /** Hands every row in order to {@code sink} on the calling thread, while later rows are computed in parallel. */
    public void forEachRow(RowSink sink) {
        int[] next = {0};
        scan(
                1,
                () -> (rows, y, end) -> {
                    float[][] row = shape.newRow();
                    rows.read(y, row);
                    return row;
                },
                row -> {
                    sink.accept(next[0]++, row);
                    return true;
                });
    }

    /**
     * Has {@code work} reduce each row to a result, in parallel, and hands the results in order to {@code sink} on the
     * calling thread.
     */
    public <T> void measureRows(RowMeasure<T> work, Consumer<T> sink) {
        scan(
                1,
                () -> {
                    float[][] row = shape.newRow();
                    return (rows, y, end) -> {
                        rows.read(y, row);
                        return work.of(y, row);
                    };
                },
                (T result) -> {
                    sink.accept(result);
                    return true;
                });
    }

    /** Reduces a row to a result. Several threads use one at once. It may change the row, but not keep it. */
    @FunctionalInterface
    public interface RowMeasure<T> {
        T of(int y, float[][] row);
    }

    /** Takes rows in order. It may keep or change them. */
    @FunctionalInterface
    public interface RowSink {
        void accept(int y, float[][] row);
    }

    boolean isCheap() {
        return keptRaster() != null || source.isCheap();
    }

    Plan plan() {
        Raster raster = keptRaster();
        if (raster != null) {
            return raster.plan();
        }
        Source current = resolved();
        boolean worthStoring = shape.bytes() <= spareMemory() || stages > MOST_REPEATED;
        return (uses.get() > 1 && worthStoring && !current.isCheap() ? keep() : current).plan();
    }

    synchronized Source resolved() {
        if (source instanceof Deferred deferred) {
            source = deferred.resolve();
        }
        return source;
    }

    private synchronized Raster keep() {
        Raster raster = keptRaster();
        if (raster == null) {
            raster = resolved() instanceof Raster stored && stored.shape().equals(shape) ? stored : store(source);
            kept = new KeptRaster(raster, 2 * spareMemory());
        }
        return raster;
    }

    private Raster store(Source from) {
        Raster.Builder builder = Raster.builder(shape);
        Supplier<StripTask<Integer>> tasks = () -> {
            float[][] row = shape.newRow();
            return (rows, top, bottom) -> {
                for (int y = top; y < bottom; y++) {
                    rows.read(y, row);
                    builder.write(y, row);
                }
                return bottom;
            };
        };
        Scan.run(from.plan(), shape, 1, tasks, bottom -> true);
        return builder.build();
    }

    private @Nullable Raster keptRaster() {
        KeptRaster reference = kept;
        return reference == null ? null : reference.get();
    }

    /** The most that is stored only to save work. */
    private static long spareMemory() {
        return Job.current().limits().of(Limit.MEMORY) / 3;
    }
}
