package org.polymagick.internal.pixel;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;

/**
 * Runs the bands of one scan. A band that ends before the next has begun leaves it its readers, which are already where
 * that one needs them. So when the other threads are busy elsewhere, the scan costs no more than a single band would.
 */
final class Bands<T> {
    private final Plan plan;
    private final int height;
    private final int bandRows;
    private final int stripRows;
    private final Supplier<StripTask<T>> tasks;

    private final BitSet begun = new BitSet();

    /** By the band that is to use them. */
    private final Map<Integer, Readers<T>> left = new HashMap<>();

    /** The plan knows them by the band that opened them. */
    private record Readers<T>(int band, RowReader rows, StripTask<T> task) {}

    /** Divides the plan into bands of {@code bandRows}, which is a multiple of {@code stripRows}. */
    Bands(Plan plan, int height, int bandRows, int stripRows, Supplier<StripTask<T>> tasks) {
        this.plan = plan;
        this.height = height;
        this.bandRows = bandRows;
        this.stripRows = stripRows;
        this.tasks = tasks;
        int[] tops = new int[count()];
        for (int band = 0; band < tops.length; band++) {
            tops[band] = band * bandRows;
        }
        plan.divide(tops);
    }

    int count() {
        return (height - 1) / bandRows + 1;
    }

    /** Hands the result of each strip of that band to {@code sink}, until it returns false. */
    void run(int band, Predicate<T> sink) {
        Job job = Job.current();
        Readers<T> readers = begin(band);
        if (readers == null) {
            readers = new Readers<>(band, new StoppableRows(plan.open(band), job), tasks.get());
        } else {
            plan.close(band);
        }
        int top = band * bandRows;
        int bottom = top + Math.min(bandRows, height - top);
        boolean wanted = true;
        for (int y = top; wanted && y < bottom; y += stripRows) {
            job.checkpoint();
            wanted = sink.test(readers.task().run(readers.rows(), y, Math.min(bottom, y + stripRows)));
        }
        if (bottom == height || !leave(readers, band + 1)) {
            plan.close(readers.band());
        }
    }

    private synchronized @Nullable Readers<T> begin(int band) {
        begun.set(band);
        return left.remove(band);
    }

    /** Returns false if that band has begun with readers of its own. */
    private synchronized boolean leave(Readers<T> readers, int band) {
        if (begun.get(band)) {
            return false;
        }
        left.put(band, readers);
        return true;
    }
}
