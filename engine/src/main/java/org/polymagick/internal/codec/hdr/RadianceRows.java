package org.polymagick.internal.codec.hdr;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.codec.Runs;
import org.polymagick.internal.job.Job;

/** The three ways in which Radiance stores a row: plain pixels, pixels with repeats, or runs within each of their bytes. */
final class RadianceRows {
    private static final int BYTES = SharedExponent.BYTES;
    private static final int RUN = 128;
    private static final int MARK = 0x0202_0000;
    private static final int BROKEN = -1;

    private final ByteBuffer data;
    private final int width;

    private RadianceRows(ByteBuffer data, int width) {
        this.data = data;
        this.width = width;
    }

    /** The lines that come next, as {@link SharedExponent} takes them. */
    static Lines lines(HeaderReader in, int width, int height) {
        RadianceRows rows = new RadianceRows(in.data(), width);
        int[] starts = new int[height];
        Arrays.fill(starts, BROKEN);
        for (int y = 0; y < height; y++) {
            Job.current().checkpoint();
            int end = rows.walk(in.position(), null, 0);
            if (end == BROKEN) {
                Damage.truncated("HDR", y, height);
                break;
            }
            starts[y] = in.position();
            in.seek(end);
        }
        return new Lines(Lines.length(width, Byte.SIZE * BYTES, 1), height, (y, line, to) -> {
            if (starts[y] != BROKEN) {
                rows.walk(starts[y], line, to);
            }
        });
    }

    /** A line as the file has it. Only rows of some widths can have runs. */
    static byte[] encode(byte[] line, boolean packed) {
        int width = line.length / BYTES;
        if (!packed || !mayHaveRuns(width)) {
            byte[] pixels = new byte[line.length];
            for (int i = 0; i < line.length; i++) {
                pixels[i] = line[i % BYTES * width + i / BYTES];
            }
            return pixels;
        }
        ByteArrayOutputStream row = new ByteArrayOutputStream();
        row.writeBytes(ByteBuffer.allocate(BYTES).putInt(MARK | width).array());
        Runs.Coder coder = (bytes, from, count, run, out) ->
                out.put((byte) (run ? RUN + count : count)).put(bytes, from, run ? 1 : count);
        for (int from = 0; from < line.length; from += width) {
            row.writeBytes(new Runs(1, 3, RUN - 1).encode(Arrays.copyOfRange(line, from, from + width), coder));
        }
        return row.toByteArray();
    }

    private static boolean mayHaveRuns(int width) {
        return width >= 8 && width <= Short.MAX_VALUE;
    }

    /** Finds the end of the row that starts there, and decodes it if there is a line to fill. */
    private int walk(int start, byte @Nullable [] line, int to) {
        boolean runs = mayHaveRuns(width) && start + BYTES <= data.limit() && data.getInt(start) == (MARK | width);
        return runs ? walkRuns(start + BYTES, line, to) : walkPixels(start, line, to);
    }

    private int walkRuns(int start, byte @Nullable [] line, int to) {
        int at = start;
        for (int made = 0; made < BYTES * width; ) {
            int control = at < data.limit() ? data.get(at++) & 0xFF : 0;
            int count = control > RUN ? control - RUN : control;
            int stored = control > RUN ? 1 : count;
            if (count == 0 || made + count > BYTES * width || at + stored > data.limit()) {
                return BROKEN;
            } else if (line != null && control > RUN) {
                Arrays.fill(line, to + made, to + made + count, data.get(at));
            } else if (line != null) {
                data.get(at, line, to + made, count);
            }
            at += stored;
            made += count;
        }
        return at;
    }

    /** A pixel of 1, 1, 1 counts repeats of the one before; each further such pixel is a higher byte of the count. */
    private int walkPixels(int start, byte @Nullable [] line, int to) {
        int at = start;
        int pixel = 0;
        int shift = 0;
        for (int x = 0; x < width; at += BYTES) {
            if (at + BYTES > data.limit() || shift > 24) {
                return BROKEN;
            }
            int word = data.getInt(at);
            boolean repeat = word >> 8 == 0x01_0101;
            int count = repeat ? (int) Math.min(width - x, (word & 0xFFL) << shift) : 1;
            shift = repeat ? shift + 8 : 0;
            pixel = repeat ? pixel : word;
            for (int c = 0; line != null && c < BYTES; c++) {
                Arrays.fill(line, to + c * width + x, to + c * width + x + count, (byte) (pixel >> (24 - 8 * c)));
            }
            x += count;
        }
        return at;
    }
}
