package org.polymagick.internal.pixel;

import java.util.function.Supplier;

/**
 * The serial half of a {@link Sequential} source, when threads that would wait for it can take work off it. Only such
 * threads call {@link #help}, so with one thread, or with every core busy, nothing is spent on sharing.
 */
public interface SharedDecoder<S> extends Supplier<S> {
    /**
     * Does a little of the work of later strips, and returns false if there is none to do now. Any number of threads
     * may be in here while one is in {@link #get}. The strips must not depend on whether or when it is called.
     */
    boolean help();

    /** Takes back a strip that no band will read again, to fill it anew. Any thread may call this at any time. */
    void recycle(S strip);
}
