package org.polymagick.internal.remote;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;
import org.polymagick.internal.job.Limits;
import org.polymagick.value.MagickException;

/**
 * One exchange with a server or a command. Sockets, pipes and name look-ups block in ways that ignore interruption, so
 * the work runs on a thread of its own while the caller watches the clocks, and ends it by closing what it has open.
 */
public final class Transfer {
    private static final long POLL_MILLIS = 25;

    /** How long abandoned work gets to remove its temporary files. */
    private static final long TIDYING_MILLIS = 1000;

    private final Job job = Job.current();
    private final long started = System.nanoTime();
    private final Set<Closeable> open = new LinkedHashSet<>();
    private final Set<Deadline> deadlines = ConcurrentHashMap.newKeySet();
    private final boolean mayStall;
    private volatile long progressed = started;
    private boolean over;

    /** What a transfer does. */
    @FunctionalInterface
    public interface Work<T> {
        T in(Transfer transfer) throws IOException, InterruptedException;
    }

    private record Deadline(long since, double seconds, String complaint) {}

    private Transfer(boolean mayStall) {
        this.mayStall = mayStall;
    }

    /** Does work with a server, which must not fall silent. */
    public static <T> T withServer(Work<T> work) throws IOException {
        return new Transfer(false).supervise(work);
    }

    /** Does work with a command, which may think for long before it writes. */
    static <T> T withCommand(Work<T> work) throws IOException {
        return new Transfer(true).supervise(work);
    }

    /** Does a part of the work, and ends the whole with that complaint if the part takes longer. */
    public <T> T within(double seconds, String complaint, Work<T> part) throws IOException, InterruptedException {
        Deadline deadline = new Deadline(System.nanoTime(), seconds, complaint);
        deadlines.add(deadline);
        try {
            return part.in(this);
        } finally {
            deadlines.remove(deadline);
        }
    }

    private <T> T supervise(Work<T> work) throws IOException {
        job.checkpoint();
        FutureTask<T> task = new FutureTask<>(() -> work.in(this));
        Thread worker = new Thread(
                () -> job.run(() -> {
                    task.run();
                    return task;
                }),
                "polymagick-transfer");
        worker.setDaemon(true);
        worker.start();
        try {
            return await(task);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Fault.CANCELLED.error("the call was interrupted", e);
        } finally {
            end(worker);
        }
    }

    private <T> T await(Future<T> task) throws IOException, InterruptedException {
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                checkClocks();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof RuntimeException failure) {
                    throw failure;
                } else if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
            }
        }
    }

    private void checkClocks() {
        job.checkpoint();
        Limits limits = job.limits();
        if (secondsSince(started) > limits.bound(Limit.TRANSFER)) {
            throw limits.passed(Limit.TRANSFER, "timed out: the transfer went on");
        } else if (!mayStall && secondsSince(progressed) > limits.bound(Limit.STALL)) {
            throw limits.passed(Limit.STALL, "timed out: the server was silent");
        }
        for (Deadline deadline : deadlines) {
            if (secondsSince(deadline.since()) > deadline.seconds()) {
                throw Fault.LIMIT.error("timed out: " + deadline.complaint());
            }
        }
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    private void end(Thread worker) {
        synchronized (this) {
            over = true;
            open.forEach(Transfer::abort);
        }
        worker.interrupt();
        boolean interrupted = Thread.interrupted();
        try {
            worker.join(TIDYING_MILLIS);
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Has the resource closed when the transfer ends, however it does. Closing it must not block. */
    synchronized <R extends Closeable> R owning(R resource) {
        if (over) {
            abort(resource);
        } else {
            open.add(resource);
        }
        return resource;
    }

    /** Closes a resource ahead of the end. */
    synchronized void release(Closeable resource) {
        open.remove(resource);
        abort(resource);
    }

    private static void abort(Closeable resource) {
        try {
            resource.close();
        } catch (IOException e) {
            // The outcome is settled by now, and this adds nothing to it.
        }
    }

    /** Notes that the other side is alive. */
    void progress() {
        progressed = System.nanoTime();
    }

    /** The connect-limit, as sockets take it. */
    int connectMillis() {
        return (int) Math.max(1, job.limits().bound(Limit.CONNECT) * 1000);
    }

    MagickException notConnected() {
        return job.limits().passed(Limit.CONNECT, "timed out: connecting went on");
    }

    /** The stream, whose bytes count as progress and against the data-limit. */
    InputStream metered(InputStream stream) {
        return new FilterInputStream(stream) {
            private long total;

            @Override
            public int read() throws IOException {
                int next = in.read();
                count(next < 0 ? 0 : 1);
                return next;
            }

            @Override
            public int read(byte[] into, int from, int wanted) throws IOException {
                int got = in.read(into, from, wanted);
                count(Math.max(0, got));
                return got;
            }

            private void count(int bytes) {
                progress();
                total += bytes;
                job.limits().check(Limit.DATA, (double) total, "the data");
            }
        };
    }
}
