package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Predicate;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Size;

/**
 * The bytes of a picture's rows, with any compression undone. They are fetched when they are needed, in any order and
 * from any thread, so a file that is stored from the bottom up streams like any other.
 *
 * @param length the bytes in a line
 */
public record Lines(int length, int count, Fetcher fetcher) {
    /** Gets at the lines of one file. */
    @FunctionalInterface
    public interface Fetcher {
        /** Puts a line at index {@code at} of {@code bytes}, which are 0 there. What the file lacks is left so. */
        void fetch(int index, byte[] bytes, int at);
    }

    /** The bytes that {@code width} pixels of that many bits take, rounded up to a multiple of {@code unit}. */
    public static int length(int width, int bits, int unit) {
        long length = ((long) width * bits + 8L * unit - 1) / (8L * unit) * unit;
        if (length > Integer.MAX_VALUE / 8) {
            throw Fault.LIMIT.error("a row of " + length + " bytes is too long");
        }
        return (int) length;
    }

    /** The lines that come next in a file, as they are. The reader moves past them, and a lack is reported. */
    public static Lines plain(HeaderReader in, int length, int count) {
        if (in.remaining() / length < count) {
            Damage.truncated(in.format(), in.remaining() / length, count);
        }
        return taken(in, length, count);
    }

    /** The same for a picture whose pixels have that many bits, in lines that are padded to a whole byte. */
    public static Lines plain(HeaderReader in, Size size, int bits) {
        return plain(in, length(size.width(), bits, 1), size.height());
    }

    /** The lines of whole planes that follow each other. Each line holds a row of every plane in turn. */
    public static Lines planar(HeaderReader in, int length, int count, int planes) {
        int present = in.remaining() / length;
        if (present < count || planes == 1) {
            return plain(in, length, count).joined(planes, count);
        } else if (present < (long) count * planes) {
            Fault.CORRUPT.warn("the " + in.format() + " file is truncated: it holds " + present / count + " of "
                    + planes + " planes");
        }
        return taken(in, length, count * planes).joined(planes, count);
    }

    private static Lines taken(HeaderReader in, int length, int count) {
        ByteBuffer data = in.data();
        int start = in.position();
        in.skipAtMost((long) length * count);
        return new Lines(length, count, (index, bytes, at) -> {
            long from = start + (long) index * length;
            if (from < data.limit()) {
                data.get((int) from, bytes, at, (int) Math.min(length, data.limit() - from));
            }
        });
    }

    /** These lines, taken as planes of that height, with the rows of one height side by side. */
    public Lines joined(int planes, int height) {
        return new Lines(length(length, 8 * planes, 1), height, (index, bytes, at) -> {
            for (int plane = 0; plane < planes; plane++) {
                fetcher.fetch(plane * height + index, bytes, at + plane * length);
            }
        });
    }

    /** The last line first. */
    public Lines reversed() {
        return new Lines(length, count, (index, bytes, at) -> fetcher.fetch(count - 1 - index, bytes, at));
    }

    /** Fills an array of {@link #length} with a line. */
    public void read(int index, byte[] line) {
        Arrays.fill(line, (byte) 0);
        fetcher.fetch(index, line, 0);
    }

    /** Whether any line passes the test. Reading stops at the first that does. */
    public boolean any(Predicate<byte[]> test) {
        byte[] line = new byte[length];
        for (int index = 0; index < count; index++) {
            Job.current().checkpoint();
            read(index, line);
            if (test.test(line)) {
                return true;
            }
        }
        return false;
    }

    /** The picture that the lines hold, from the top down. */
    public Image image(int width, PixelLayout layout) {
        return layout.image(Pixels.generate(layout.shape(width, count), () -> {
            byte[] line = new byte[length];
            return (y, row) -> {
                read(y, line);
                layout.unpack(line, row, width);
            };
        }));
    }
}
