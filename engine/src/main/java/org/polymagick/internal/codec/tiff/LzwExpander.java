package org.polymagick.internal.codec.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.polymagick.internal.codec.Lzw;

/**
 * Expands {@link Lzw}. Every string is a stretch of the output since the last clear code, so that output is kept and
 * strings are copied from it, which is much faster than following chains of prefixes.
 */
final class LzwExpander implements Expander {
    private static final int BATCH = 1 << 14;

    /** Up to this many bytes are copied at once, whatever the string's length. */
    private static final int WORD = Long.BYTES;

    private final Page page;

    /** A string starts where that code's did, and ends with the first byte of the next. */
    private final int[] starts = new int[Lzw.CODES + 1];

    private ByteBuffer block = ByteBuffer.allocate(0);
    private ByteBuffer history = ByteBuffer.allocate(BATCH);

    /** Before 1991 libtiff wrote codes from the lowest bit, and widened them as GIF does. */
    private boolean old;

    private long position;
    private long wanted;
    private boolean ended;

    /** The code whose string starts with the next output. */
    private int next;

    private int given;
    private int end;

    LzwExpander(Page page) {
        this.page = page;
    }

    @Override
    public void start(int index) {
        block = Expanders.coded(page, index);
        old = block.limit() >= 2 && block.get(0) == 0 && (block.get(1) & 1) == 1;
        block.order(old ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        // Subsampled lines are rounded up to whole units of 4x4 pixels.
        wanted = (page.lineBytes() + 12L) * (page.grid().blockHeight() + 4L);
        position = 0;
        ended = false;
        next = Lzw.FIRST_FREE;
        given = 0;
        end = 0;
    }

    @Override
    public int read(byte[] line) {
        int done = 0;
        while (done < line.length && (given < end || !ended)) {
            if (given == end) {
                expand();
            }
            int count = Math.min(line.length - done, end - given);
            history.get(given, line, done, count);
            given += count;
            done += count;
        }
        return done;
    }

    /** Goes on to the next clear code or, while the table is full, for a batch. */
    private void expand() {
        given = next > Lzw.CODES ? starts[Lzw.CODES] + 1 : 0;
        end = given;
        while (next <= Lzw.CODES || end - given < BATCH) {
            int code = nextCode();
            if (code == Lzw.CLEAR) {
                next = Lzw.FIRST_FREE;
                break;
            } else if (code == Lzw.END || code >= next || end - given >= wanted) {
                ended = true;
                break;
            }
            if (next <= Lzw.CODES) {
                starts[next++] = end;
            }
            append(code);
        }
        wanted -= end - given;
    }

    private void append(int code) {
        if (end + Lzw.CODES + WORD > history.limit()) {
            history = ByteBuffer.wrap(Arrays.copyOf(history.array(), 2 * history.limit()));
        }
        byte[] bytes = history.array();
        if (code < Lzw.CLEAR) {
            bytes[end++] = (byte) code;
            return;
        }
        int from = starts[code];
        int body = starts[code + 1] - from;
        if (body <= WORD) {
            history.putLong(end, history.getLong(from));
        } else {
            System.arraycopy(bytes, from, bytes, end, body);
        }
        // The last byte may be the first of this very string.
        bytes[end + body] = bytes[from + body];
        end += body + 1;
    }

    private int nextCode() {
        int width = Math.min(Lzw.WIDEST, Integer.SIZE - Integer.numberOfLeadingZeros(old ? next - 1 : next));
        if (position + width > (long) Byte.SIZE * block.limit()) {
            return Lzw.END;
        }
        int at = (int) (position >> 3);
        int skipped = (int) position & 7;
        position += width;
        int window = at <= block.limit() - Integer.BYTES ? block.getInt(at) : lastBytes(at);
        return old ? window >>> skipped & ((1 << width) - 1) : window << skipped >>> (Integer.SIZE - width);
    }

    private int lastBytes(int at) {
        return ByteBuffer.allocate(Integer.BYTES)
                .order(block.order())
                .put(0, block, at, block.limit() - at)
                .getInt();
    }
}
