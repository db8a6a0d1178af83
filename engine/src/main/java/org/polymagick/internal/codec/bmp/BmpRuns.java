package org.polymagick.internal.codec.bmp;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.PackedBits;
import org.polymagick.internal.codec.Runs;
import org.polymagick.internal.job.Job;

/** The run-length code of BMP, for pixels of 4, 8 or 24 bits. Pixels that it skips are 0. */
final class BmpRuns {
    private static final int END_OF_LINE = 0;
    private static final int END_OF_PICTURE = 1;
    private static final int JUMP = 2;
    private static final int SHORTEST_LITERAL = 3;

    private final ByteBuffer data;
    private final int width;
    private final int bits;

    /** What a pixel takes in a decoded line, where 4 bits have a byte to themselves. */
    private final int bytes;

    BmpRuns(ByteBuffer data, int width, int bits) {
        this.data = data;
        this.width = width;
        this.bits = bits;
        this.bytes = (bits + 7) / 8;
    }

    /** The code for a line that has a byte for each pixel, whether that has 4 bits or 8. */
    static byte[] encode(byte[] line, int bits) {
        PackedBits packing = PackedBits.big(bits);
        int toByte = bits == 4 ? 0x11 : 1;
        Runs.Coder coder = (pixels, from, count, run, out) -> {
            if (run) {
                out.put((byte) count).put((byte) (pixels[from] * toByte));
            } else if (count >= SHORTEST_LITERAL) {
                out.put((byte) 0).put((byte) count);
                for (int i = 0; i < count; i++) {
                    packing.put(out.array(), out.position() * (8 / bits) + i, pixels[from + i] & 0xFF);
                }
                out.position(out.position() + Lines.length(count, bits, 2));
            } else {
                for (int i = from; i < from + count; i++) {
                    out.put((byte) 1).put((byte) (pixels[i] * toByte));
                }
            }
        };
        return new Runs(1, 3, 0xFF).encode(line, coder, (byte) 0, (byte) END_OF_LINE);
    }

    /** What follows the last line. */
    static byte[] ending() {
        return new byte[] {0, END_OF_PICTURE};
    }

    /** Finds where each line starts, in the file and in the picture. */
    Lines lines(HeaderReader in, int height) {
        int[] starts = new int[height];
        int[] lefts = new int[height];
        Arrays.fill(starts, data.limit());
        int at = in.position();
        starts[0] = at;
        int x = 0;
        int y = 0;
        for (; y < height && isWhole(at) && escape(at) != END_OF_PICTURE; at = next(at)) {
            int down = escape(at) == END_OF_LINE ? 1 : escape(at) == JUMP ? u8(at + 3) : 0;
            x = escape(at) == END_OF_LINE ? 0 : Math.min(width, x + pixels(at));
            y += down;
            if (down > 0 && y < height) {
                Job.current().checkpoint();
                starts[y] = next(at);
                lefts[y] = x;
            }
        }
        int whole = x == width ? y + 1 : y;
        if (whole < height && !isWhole(at)) {
            Damage.truncated(in.format(), whole, height);
        }
        in.seek(isWhole(at) && escape(at) == END_OF_PICTURE ? next(at) : at);
        return new Lines(
                Lines.length(width, 8 * bytes, 1), height, (i, line, to) -> paint(starts[i], lefts[i], line, to));
    }

    private void paint(int start, int left, byte[] line, int to) {
        for (int at = start, x = left; x < width && isWhole(at); x += pixels(at), at = next(at)) {
            int escape = escape(at);
            if (escape == END_OF_LINE || escape == END_OF_PICTURE || (escape == JUMP && u8(at + 3) > 0)) {
                return;
            }
            int count = escape == JUMP ? 0 : Math.min(pixels(at), width - x);
            boolean run = escape < 0;
            for (int i = 0; i < count * bytes; i++) {
                int stored = u8(run ? at + 1 + i % bytes : at + 2 + (bits == 4 ? i / 2 : i));
                line[to + x * bytes + i] = (byte) (bits != 4 ? stored : i % 2 == 0 ? stored >> 4 : stored & 15);
            }
        }
    }

    /** The second byte of a packet whose first is 0, or -1 for a run. */
    private int escape(int at) {
        return u8(at) == 0 ? u8(at + 1) : -1;
    }

    /** How far a run, a literal or a jump moves to the right. */
    private int pixels(int at) {
        return u8(at) > 0 ? u8(at) : u8(escape(at) == JUMP ? at + 2 : at + 1);
    }

    private int next(int at) {
        int escape = escape(at);
        return at
                + (escape < 0 ? 1 + bytes : escape < JUMP ? 2 : escape == JUMP ? 4 : 2 + Lines.length(escape, bits, 2));
    }

    private boolean isWhole(int at) {
        return at + 2 <= data.limit() && next(at) <= data.limit();
    }

    private int u8(int at) {
        return data.get(at) & 0xFF;
    }
}
