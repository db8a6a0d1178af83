package org.polymagick.internal.pixel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Task;
import org.polymagick.internal.job.Workers;

/**
 * One pass over a plan. The sink sees strips of the height that it asked for; they are grouped into bands, each of which
 * one thread computes with readers of its own. Only the grouping depends on the machine, so results do not.
 */
final class Scan {
    /** Smaller bands do not repay handing them to a thread. */
    private static final int LEAST_PIXELS = 1 << 14;

    /** Larger bands only make results wait longer for the sink. */
    private static final int AMPLE_PIXELS = 1 << 19;

    /** The decoded input that all running bands together may hold, unless the memory limit is lower. */
    private static final long MOST_BACKLOG = 48L << 20;

    /** A band this many times as tall as its overlap wastes little. */
    private static final int REPAYMENT = 8;

    private Scan() {}

    static <T> void run(Plan plan, Shape shape, int stripRows, Supplier<StripTask<T>> tasks, Predicate<T> sink) {
        Job.current()
                .pass(shape.height(), pass -> inBands(plan, shape, stripRows, () -> counted(tasks.get(), pass), sink));
    }

    private static <T> StripTask<T> counted(StripTask<T> task, Task pass) {
        return (rows, top, bottom) -> {
            T result = task.run(rows, top, bottom);
            pass.advance((long) bottom - top);
            return result;
        };
    }

    private static <T> void inBands(
            Plan plan, Shape shape, int stripRows, Supplier<StripTask<T>> tasks, Predicate<T> sink) {
        Job job = Job.current();
        int height = shape.height();
        int bandRows = Math.max(1, Math.floorDiv(bandRows(plan, shape, job) + stripRows - 1, stripRows)) * stripRows;
        Bands<T> bands = new Bands<>(plan, height, bandRows, stripRows, tasks);
        if (bands.count() == 1) {
            bands.run(0, sink);
            return;
        }
        Workers.inOrder(
                bands.count(),
                band -> {
                    List<T> results = new ArrayList<>();
                    bands.run(band, results::add);
                    return results;
                },
                results -> results.stream().allMatch(sink));
    }

    private static int bandRows(Plan plan, Shape shape, Job job) {
        int height = shape.height();
        int threads = job.threads();
        double overlap = plan.overlap();
        double affordable =
                Math.min(MOST_BACKLOG, job.limits().workingMemory() / 3) / Math.max(1, plan.backlog() * threads);
        if (threads == 1 || affordable < overlap) {
            return height;
        }
        double balanced = Math.min(height / (4.0 * threads), (double) AMPLE_PIXELS / shape.width());
        double repaying = Math.min(REPAYMENT * overlap, height / (2.0 * threads));
        double wanted =
                Math.max(Math.max(balanced, repaying), Math.max(overlap, (double) LEAST_PIXELS / shape.width()));
        return (int) Math.ceil(Math.min(height, Math.min(wanted, affordable)));
    }
}
