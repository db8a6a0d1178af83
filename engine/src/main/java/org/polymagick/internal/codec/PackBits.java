package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Apple's run-length code, which TIFF, PSD and PICT share. A signed byte n is followed by n + 1 units as they are, or
 * if it is negative by one unit that stands 1 - n times. A unit is a byte, except in PICT's 16-bit rows.
 */
public final class PackBits {
    private static final int LONGEST = 128;

    private final ByteBuffer data;
    private final int end;
    private final int unit;
    private int at;

    /** The bytes that the current packet has yet to give. */
    private int left;

    private boolean repeats;

    /** Unpacks the bytes from {@code from} up to {@code end}, or as many of them as the data hold. */
    public PackBits(ByteBuffer data, long from, long end) {
        this(data, from, end, 1);
    }

    /** The same for units of that many bytes. */
    public PackBits(ByteBuffer data, long from, long end, int unit) {
        this.data = data;
        this.end = (int) Math.min(end, data.limit());
        this.at = (int) Math.min(from, this.end);
        this.unit = unit;
    }

    /** Gives the next {@code count} bytes, which are whole units, and returns how many there were. */
    public int read(byte[] out, int from, int count) {
        int done = 0;
        while (done < count && (left > 0 || nextPacket())) {
            int length = Math.min(left, count - done);
            left -= length;
            if (repeats) {
                repeat(out, from + done, length);
                at += left == 0 ? unit : 0;
            } else {
                data.get(at, out, from + done, length);
                at += length;
            }
            done += length;
        }
        return done;
    }

    private void repeat(byte[] out, int from, int length) {
        if (unit == 1) {
            Arrays.fill(out, from, from + length, data.get(at));
            return;
        }
        for (int i = 0; i < length; i++) {
            out[from + i] = data.get(at + i % unit);
        }
    }

    private boolean nextPacket() {
        while (at < end - unit) {
            int header = data.get(at++);
            // -128 is reserved, and skipped.
            if (header != -LONGEST) {
                repeats = header < 0;
                left = repeats ? (1 - header) * unit : Math.min((header + 1) * unit, end - at);
                return true;
            }
        }
        return false;
    }

    /** The most bytes that packing that many can take. */
    public static int bound(int count) {
        return count + count / LONGEST + 2;
    }

    public static byte[] pack(byte[] line) {
        byte[] packed = new byte[bound(line.length)];
        return Arrays.copyOf(packed, pack(line, 0, line.length, packed, 0));
    }

    /** Packs {@code count} bytes into {@code out} from {@code to} on, and returns where they end there. */
    public static int pack(byte[] in, int from, int count, byte[] out, int to) {
        int end = from + count;
        int written = to;
        int literal = from;
        int at = from;
        while (at < end) {
            int run = 1;
            while (run < LONGEST && at + run < end && in[at + run] == in[at]) {
                run++;
            }
            // A pair that interrupts other bytes would cost a header more than it saves.
            if (run > 2 || (run == 2 && literal == at)) {
                written = literals(in, literal, at, out, written);
                out[written++] = (byte) (1 - run);
                out[written++] = in[at];
                literal = at + run;
            }
            at += run;
        }
        return literals(in, literal, end, out, written);
    }

    private static int literals(byte[] in, int from, int end, byte[] out, int to) {
        int written = to;
        for (int at = from; at < end; at += LONGEST) {
            int length = Math.min(LONGEST, end - at);
            out[written++] = (byte) (length - 1);
            System.arraycopy(in, at, out, written, length);
            written += length;
        }
        return written;
    }
}
