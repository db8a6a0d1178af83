package org.polymagick.internal.codec.webp;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Region;

/**
 * What an {@code ANMF} chunk says before its picture (section 2.7.1.1).
 *
 * @param area with even offsets
 * @param blends whether the frame is laid over the canvas, and does not replace it
 * @param clears whether its area is cleared afterwards
 */
record FrameFields(Region area, int millis, boolean blends, boolean clears) {
    static final int BYTES = 16;

    /** A frame's duration as its file had it, which is finer than the hundredths of {@link Keys#DELAY}. */
    static final Key<Integer> STORED_MILLIS = Key.fact(null);

    private static final int MOST_MILLIS = 0xFF_FFFF;
    private static final int CLEARS = 1;
    private static final int REPLACES = 2;

    static FrameFields of(Chunk frame) {
        Region area =
                new Region(1 + frame.tripleAt(6), 1 + frame.tripleAt(9), 2 * frame.tripleAt(0), 2 * frame.tripleAt(3));
        int flags = frame.body().get(BYTES - 1);
        return new FrameFields(area, frame.tripleAt(12), (flags & REPLACES) == 0, (flags & CLEARS) != 0);
    }

    /** The stored duration, unless the delay has been changed. */
    static int millisOf(Image frame) {
        long millis = 10L * frame.get(Keys.DELAY);
        Integer stored = frame.find(STORED_MILLIS);
        return stored != null && Math.abs(stored - millis) < 10 ? stored : (int) Math.min(MOST_MILLIS, millis);
    }

    byte[] bytes() {
        return Chunk.fields(
                new int[] {area.x() / 2, area.y() / 2, area.width() - 1, area.height() - 1, millis},
                (blends ? 0 : REPLACES) | (clears ? CLEARS : 0));
    }
}
