package org.polymagick.internal.job;

import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/**
 * The one pool that all calls share. The calling thread always works too and the pool only helps it, so a busy pool
 * slows a call but cannot block it.
 */
public final class Workers {
    /** The threads of one call: the system property {@code polymagick.threads}, or one for each core. */
    public static final int COUNT = Math.max(
            1, Integer.getInteger("polymagick.threads", Runtime.getRuntime().availableProcessors()));

    private static final ThreadPoolExecutor POOL = newPool();
    private static final Cores CORES = new Cores(COUNT);

    private Workers() {}

    private static ThreadPoolExecutor newPool() {
        ThreadPoolExecutor pool =
                new ThreadPoolExecutor(COUNT, COUNT, 30, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "polymagick-worker");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return pool;
    }

    /** Runs {@code task} for each index below {@code count}, in parallel. */
    public static void forEach(int count, IntConsumer task) {
        inOrder(
                count,
                index -> {
                    task.accept(index);
                    return index;
                },
                index -> true);
    }

    /**
     * Runs {@code task} for each index below {@code count} in parallel, and hands the results in order to {@code sink}
     * on the calling thread, until it returns false. Tasks start in order and only a few run ahead of the sink.
     */
    public static <T> void inOrder(int count, IntFunction<T> task, Predicate<T> sink) {
        Job job = Job.current();
        int threads = Math.min(job.threads(), count);
        OrderedRun<T> run = new OrderedRun<>(job, CORES, count, threads + 1, task);
        Runnable help = () -> job.run(run::help);
        try {
            for (int i = 1; i < threads; i++) {
                POOL.execute(help);
            }
            run.lead(sink);
        } finally {
            for (int i = 1; i < threads; i++) {
                POOL.remove(help);
            }
        }
    }
}
