package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.job.Job;

/** One piece of a run-length code: some bytes of the file, which stand for themselves a number of times. */
public final class Packet {
    private static final int LONGEST_LITERAL = 256;

    private int from;
    private int size;
    private int times;
    private int end;

    /** A run-length code. */
    @FunctionalInterface
    public interface Code {
        /** Describes the packet that starts at {@code at}, inside the data. It may reach past their end. */
        void parse(ByteBuffer data, int at, Packet packet);
    }

    /** The packet ends with {@code bytes} bytes from index {@code start}, which are repeated {@code count} times. */
    public void set(int start, int bytes, int count) {
        set(start, bytes, count, start + bytes);
    }

    /**
     * For a code in which most bytes stand for themselves: the packet is the byte at {@code start}, and some of those
     * after it that are not from {@code low} to {@code high}.
     */
    public void setLiterals(ByteBuffer data, int start, int low, int high) {
        int most = Math.min(LONGEST_LITERAL, data.limit() - start);
        int count = 1;
        while (count < most && ((data.get(start + count) - low) & 0xFF) > high - low) {
            count++;
        }
        set(start, count, 1);
    }

    /** A packet as {@link #set(int, int, int)} describes it, but which goes on up to index {@code next}. */
    public void set(int start, int bytes, int count, int next) {
        from = start;
        size = bytes;
        times = count;
        end = next;
    }

    /**
     * The lines that come next in a file, in a code whose packets may run on from one line to the next. The packets are
     * only counted here, to find where each line starts. The reader moves past them, and a lack is reported.
     */
    public static Lines lines(HeaderReader in, int length, int count, Code code) {
        ByteBuffer data = in.data();
        int[] starts = new int[count];
        int[] skips = new int[count];
        Arrays.fill(starts, data.limit());
        Packet packet = new Packet();
        int at = in.position();
        long made = 0;
        for (int line = 0; made < (long) length * count && packet.parse(data, at, code); at = packet.end) {
            for (; line < count && (long) line * length < made + packet.length(); line++) {
                Job.current().checkpoint();
                starts[line] = at;
                skips[line] = (int) ((long) line * length - made);
            }
            made += packet.length();
        }
        if (made / length < count) {
            Damage.truncated(in.format(), made / length, count);
        }
        // A last literal may have taken in bytes of whatever follows the picture.
        in.seek(packet.times == 1 ? at - Math.max(0, made - (long) length * count) : at);
        return new Lines(
                length,
                count,
                (index, bytes, to) -> new Packet()
                        .expand(data, starts[index], code, skips[index], ByteBuffer.wrap(bytes, to, length)));
    }

    /** Fills what remains of {@code out} from the packets that start at {@code at}, or as much as the data allow. */
    public static void expand(ByteBuffer data, int at, Code code, ByteBuffer out) {
        new Packet().expand(data, at, code, 0, out);
    }

    private void expand(ByteBuffer data, int start, Code code, int skipped, ByteBuffer out) {
        byte[] bytes = out.array();
        int to = out.position();
        for (int at = start, skip = skipped; to < out.limit() && parse(data, at, code); at = end, skip = 0) {
            int count = Math.min(length() - skip, out.limit() - to);
            if (times == 1) {
                data.get(from + skip, bytes, to, count);
            } else {
                for (int i = 0; i < count; i++) {
                    bytes[to + i] = i < size ? data.get(from + (skip + i) % size) : bytes[to + i - size];
                }
            }
            to += count;
        }
    }

    /** Whether there is a whole packet at that index. */
    private boolean parse(ByteBuffer data, int at, Code code) {
        if (at < 0 || at >= data.limit()) {
            return false;
        }
        code.parse(data, at, this);
        return end > at && end <= data.limit();
    }

    private int length() {
        return size * times;
    }
}
