package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Cuts a line into runs of equal items and stretches of different ones, for a run-length code.
 *
 * @param size the bytes in an item
 * @param shortest the fewest equal items that are worth a run, at least 2
 * @param longest the most items in a packet of either kind
 */
public record Runs(int size, int shortest, int longest) {
    /** Writes the packets of one code. */
    @FunctionalInterface
    public interface Coder {
        /** Writes {@code count} items from byte {@code from} of the line on, which are all the same if {@code run}. */
        void write(byte[] line, int from, int count, boolean run, ByteBuffer out);
    }

    /** The packets for a line, then {@code ending}. They must take no more than twice the line and a few bytes. */
    public byte[] encode(byte[] line, Coder coder, byte... ending) {
        ByteBuffer out = ByteBuffer.allocate(2 * line.length + 8 + ending.length);
        int items = line.length / size;
        for (int first = 0; first < items; ) {
            int most = Math.min(longest, items - first);
            int count = equalItems(line, first, most);
            boolean run = count >= shortest;
            while (!run
                    && count < most
                    && equalItems(line, first + count, Math.min(shortest, items - first - count)) < shortest) {
                count++;
            }
            coder.write(line, first * size, count, run, out);
            first += count;
        }
        return Arrays.copyOf(out.put(ending).array(), out.position());
    }

    private int equalItems(byte[] line, int first, int most) {
        int start = first * size;
        int at = start + size;
        while (at < start + most * size && line[at] == line[at - size]) {
            at++;
        }
        return (at - start) / size;
    }
}
