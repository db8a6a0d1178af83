package org.polymagick.internal.job;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** A wait that ends with the job: on cancelling, on an interrupt or at the time limit. */
public final class Pause {
    private static final long SLICE = TimeUnit.MILLISECONDS.toNanos(50);

    private Pause() {}

    public static void of(double seconds) {
        long start = System.nanoTime();
        long length = (long) (seconds * 1e9);
        for (long left = length; left > 0; left = length - (System.nanoTime() - start)) {
            LockSupport.parkNanos(Math.min(left, SLICE));
            Job.current().checkpoint();
        }
    }
}
