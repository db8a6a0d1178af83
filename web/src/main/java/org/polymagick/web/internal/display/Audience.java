package org.polymagick.web.internal.display;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * The pages that have a show open. One counts until it says that it leaves or drops its connection. Mere silence does not
 * count, since a browser freezes a tab that is out of sight.
 */
final class Audience {
    /** A page that is being reloaded is away for less. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final Set<String> pages = new HashSet<>();
    private final LongSupplier nanos;
    private boolean anyLeft;
    private long lastLeft;

    Audience(LongSupplier nanos) {
        this.nanos = nanos;
    }

    synchronized void arrive(String page) {
        pages.add(page);
    }

    synchronized void leave(String page) {
        if (pages.remove(page)) {
            anyLeft = true;
            lastLeft = nanos.getAsLong();
        }
    }

    /** Whether somebody came, and all have gone for good. */
    synchronized boolean hasLeft() {
        return anyLeft && pages.isEmpty() && nanos.getAsLong() - lastLeft >= GRACE.toNanos();
    }
}
