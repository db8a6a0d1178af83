package org.polymagick.internal.codec.utah;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.codec.HeaderReader;
import org.polymagick.internal.codec.Lines;
import org.polymagick.internal.job.Job;

/** The operations that paint a Utah image over its background, from the bottom up and a channel at a time. */
final class Operations {
    private static final int SKIP_LINES = 1;
    private static final int SET_CHANNEL = 2;
    private static final int SKIP_PIXELS = 3;
    private static final int BYTES = 5;
    private static final int RUN = 6;
    private static final int END = 7;

    /** With this bit, the operand is the next word and not the next byte. */
    private static final int LONG = 0x40;

    private static final int ALPHA_CHANNEL = 255;

    private final ByteBuffer data;
    private final int width;
    private final int colors;
    private final byte[] background;

    /** The background has a value for each channel, alpha included. */
    Operations(ByteBuffer data, int width, int colors, byte[] background) {
        this.data = data;
        this.width = width;
        this.colors = colors;
        this.background = background;
    }

    /** Finds where each line starts, and moves the reader past the image. */
    Lines lines(HeaderReader in, int height) {
        int[] starts = new int[height];
        int[] channels = new int[height];
        Arrays.fill(starts, data.limit());
        int at = in.position();
        starts[0] = at;
        long y = 0;
        int channel = 0;
        for (; isWhole(at) && code(at) != END; at = next(at)) {
            if (code(at) == SET_CHANNEL) {
                channel = operand(at);
            } else if (code(at) == SKIP_LINES) {
                Job.current().checkpoint();
                y += operand(at);
                if (y < height && operand(at) > 0) {
                    starts[(int) y] = next(at);
                    channels[(int) y] = channel;
                }
            } else if (code(at) != SKIP_PIXELS && code(at) != BYTES && code(at) != RUN) {
                break;
            }
        }
        boolean ended = isWhole(at) && code(at) == END;
        if (!ended && y < height && (y < height - 1 || at < data.limit())) {
            Damage.truncated(in.format(), y, height);
        }
        in.seek(ended ? next(at) : data.limit());
        return new Lines(width * background.length, height, (i, bytes, to) -> paint(starts[i], channels[i], bytes, to));
    }

    private void paint(int start, int firstChannel, byte[] bytes, int to) {
        for (int c = 0; c < background.length; c++) {
            Arrays.fill(bytes, to + c * width, to + (c + 1) * width, background[c]);
        }
        int channel = firstChannel;
        int x = 0;
        for (int at = start; isWhole(at); at = next(at)) {
            int code = code(at);
            int plane = channel == ALPHA_CHANNEL ? colors : channel < colors ? channel : background.length;
            if (code == SET_CHANNEL) {
                channel = operand(at);
                x = 0;
            } else if (code == SKIP_PIXELS) {
                x = Math.min(width, x + operand(at));
            } else if (code != BYTES && code != RUN) {
                return;
            } else if (plane < background.length) {
                int count = Math.min(operand(at) + 1, width - x);
                int from = to + plane * width + x;
                if (code == BYTES) {
                    data.get(body(at), bytes, from, count);
                } else {
                    Arrays.fill(bytes, from, from + count, data.get(body(at)));
                }
                x += count;
            }
        }
    }

    private boolean isWhole(int at) {
        return at < data.limit() && body(at) <= data.limit() && next(at) <= data.limit();
    }

    private int code(int at) {
        return data.get(at) & 0xFF & ~LONG;
    }

    private int operand(int at) {
        return (data.get(at) & LONG) != 0 ? data.getShort(at + 2) & 0xFFFF : data.get(at + 1) & 0xFF;
    }

    private int body(int at) {
        return at + ((data.get(at) & LONG) != 0 ? 4 : 2);
    }

    private int next(int at) {
        return body(at) + (code(at) == RUN ? 2 : code(at) == BYTES ? (operand(at) + 2) & ~1 : 0);
    }
}
