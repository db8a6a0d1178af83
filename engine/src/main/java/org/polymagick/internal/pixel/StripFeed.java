package org.polymagick.internal.pixel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/**
 * Shares one run of a {@link Sequential} decoder between bands. Whichever band needs a strip that does not exist yet
 * decodes towards it, and so feeds the bands above it on the way. No thread is set aside for decoding. A band that
 * finds another one decoding helps it if the decoder is a {@link SharedDecoder}, and otherwise waits.
 */
final class StripFeed<S> implements Plan {
    private static final int FINISHED = Integer.MAX_VALUE;

    private final Sequential<S> source;
    private final Supplier<S> decoder;

    /** The strips from {@link #oldest} up to {@link #decoded}. */
    private final Map<Integer, S> strips = new HashMap<>();

    private int oldest;
    private int decoded;
    private boolean decoding;
    private @Nullable Throwable failure;

    /** The first strip that each band may still ask for. */
    private int[] needs = {};

    StripFeed(Sequential<S> source) {
        this.source = source;
        this.decoder = source.start();
    }

    @Override
    public double overlap() {
        return source.stripRows() / 2.0;
    }

    @Override
    public double backlog() {
        return (double) source.bytesPerRow();
    }

    @Override
    public synchronized void divide(int[] firstRows) {
        needs = Arrays.stream(firstRows).map(this::firstStripFor).toArray();
    }

    private int firstStripFor(int y) {
        return y / source.stripRows() - 1;
    }

    @Override
    public RowReader open(int band) {
        RowReader reader = source.open(this::strip);
        return new RowReader() {
            private int need = Integer.MIN_VALUE;

            @Override
            public void read(int y, float[][] row) {
                if (firstStripFor(y) != need) {
                    need = firstStripFor(y);
                    advance(band, need);
                }
                reader.read(y, row);
            }
        };
    }

    @Override
    public void close(int band) {
        advance(band, FINISHED);
    }

    private synchronized void advance(int band, int need) {
        if (need < needs[band]) {
            throw new IllegalStateException("a stage read above its firstInputRow, or went back up");
        }
        needs[band] = need;
        dropPassed();
    }

    private void dropPassed() {
        int floor = decoded;
        for (int need : needs) {
            floor = Math.min(floor, need);
        }
        while (oldest < floor) {
            S passed = strips.remove(oldest++);
            if (passed != null && decoder instanceof SharedDecoder<S> shared) {
                shared.recycle(passed);
            }
        }
    }

    private S strip(int index) {
        while (true) {
            int seen;
            boolean claimed;
            synchronized (this) {
                if (index < decoded) {
                    return Objects.requireNonNull(strips.get(index), "a strip was asked for after it was dropped");
                }
                seen = decoded;
                claimed = claim();
            }
            if (claimed) {
                decodeNext();
            } else if (!(decoder instanceof SharedDecoder<S> shared && shared.help())) {
                awaitMoreThan(seen);
            }
        }
    }

    /** Whether it is now this thread's turn to decode the next strip. */
    private synchronized boolean claim() {
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw (RuntimeException) failure;
        }
        boolean free = !decoding;
        decoding = true;
        return free;
    }

    private void decodeNext() {
        try {
            Job.current().checkpoint();
            publish(decoder.get());
        } catch (RuntimeException | Error e) {
            fail(e);
            throw e;
        }
    }

    private synchronized void awaitMoreThan(int seen) {
        try {
            while (decoded == seen && failure == null) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Fault.CANCELLED.error("the call was interrupted", e);
        }
    }

    private synchronized void publish(S strip) {
        strips.put(decoded++, strip);
        decoding = false;
        dropPassed();
        notifyAll();
    }

    private synchronized void fail(Throwable problem) {
        failure = problem;
        notifyAll();
    }
}
