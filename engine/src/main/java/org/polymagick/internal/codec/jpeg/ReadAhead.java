package org.polymagick.internal.codec.jpeg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Deals out the stretches of a scan that lie just ahead of its decoder to the threads that offer help. Nobody ever
 * waits here: a decoder that comes to an unfinished stretch helps with later ones, and at last decodes it itself.
 */
final class ReadAhead {
    /** Falling into step wastes a few hundred bytes of each stretch, and a helper is gone for about 0.3 ms. */
    static final int STRETCH_BYTES = 32 << 10;

    /** Bounds the memory: a photo's stretch has about 300 KB of tokens. */
    private static final int MOST_AHEAD = 12;

    private final JpegFile file;
    private final ScanHeader scan;
    private final McuDecoder decoder;
    private final int length;

    /** How many stretches may be dealt out. The last is not, since a helper cannot tell where the picture ends. */
    private final int count;

    private final Map<Integer, Stretch> finished = new HashMap<>();
    private final Deque<Stretch> spare = new ArrayDeque<>();

    /** The number of the stretch that the decoder is in, and of the first that nobody has begun. */
    private int reached;

    private int unclaimed = 1;

    /** Cuts the scan into stretches of {@code length} bytes. */
    ReadAhead(JpegFile file, ScanHeader scan, McuDecoder decoder, int length) {
        this.file = file;
        this.scan = scan;
        this.decoder = decoder;
        this.length = length;
        // A scan of fewer components may have several rows of MCUs in a strip, which a stretch does not tell apart.
        count = scan.members().size() == file.frame().count()
                ? numberAt(file.data().limit() - length / 8)
                : 0;
    }

    private int numberAt(int offset) {
        return (offset - scan.start()) / length;
    }

    /** Where the first stretch after that index in the file begins. */
    long boundaryAfter(int offset) {
        return scan.start() + (numberAt(offset) + 1L) * length;
    }

    /** Decodes the nearest stretch that nobody has begun, and returns false if none is near enough. */
    boolean help() {
        int number;
        Stretch stretch;
        synchronized (this) {
            if (unclaimed >= Math.min(count, reached + MOST_AHEAD)) {
                return false;
            }
            number = unclaimed++;
            stretch = spare.isEmpty() ? new Stretch(file, scan, decoder) : spare.pop();
        }
        int from = scan.start() + number * length;
        stretch.decode(from, from + length);
        synchronized (this) {
            if (number >= reached) {
                finished.put(number, stretch);
            }
        }
        return true;
    }

    /** Takes back the decoder's last stretch, and gives it the one at that index in the file if a helper has made it. */
    @Nullable
    Stretch exchange(@Nullable Stretch used, int offset) {
        int number = numberAt(offset);
        boolean claimed;
        synchronized (this) {
            if (used != null) {
                spare.push(used);
            }
            while (reached < number) {
                finished.remove(reached++);
            }
            claimed = number > 0 && number < unclaimed;
            unclaimed = Math.max(unclaimed, number + 1);
        }
        Stretch stretch = take(number);
        while (stretch == null && claimed && help()) {
            stretch = take(number);
        }
        return stretch;
    }

    private synchronized @Nullable Stretch take(int number) {
        return finished.remove(number);
    }
}
