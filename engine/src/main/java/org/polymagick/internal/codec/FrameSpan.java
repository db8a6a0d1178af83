package org.polymagick.internal.codec;

import org.polymagick.internal.image.Key;

/** The frames from one number to another, both included. */
public record FrameSpan(int first, int last) {
    /**
     * Among a decoder's settings: the caller keeps no frame outside these. A decoder that cannot leave its frames lazy
     * may stop after the last, and put any frame in the place of those before the first.
     */
    public static final Key<FrameSpan> WANTED = Key.fact(null);

    public int count() {
        return last - first + 1;
    }
}
