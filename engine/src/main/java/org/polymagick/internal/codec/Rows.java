package org.polymagick.internal.codec;

import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.polymagick.internal.pixel.Pixels;

/** The passes that codecs make over a picture. Rows are computed, and the functions called, on many threads. */
public final class Rows {
    private Rows() {}

    /** Turns each row into bytes, and writes those in order. */
    public static void write(Pixels pixels, Function<float[][], byte[]> packer, OutputStream out) {
        write(pixels, packer, UnaryOperator.identity(), out);
    }

    /** The same through a coder that has a state, and so gets the lines in order on the calling thread. */
    public static void write(
            Pixels pixels, Function<float[][], byte[]> packer, UnaryOperator<byte[]> coder, OutputStream out) {
        scan(pixels, packer, line -> {
            Bytes.write(out, coder.apply(line));
            return true;
        });
    }

    /** Whether every row passes the test. Reading stops at the first that does not. */
    public static boolean all(Pixels pixels, Predicate<float[][]> test) {
        AtomicBoolean all = new AtomicBoolean(true);
        scan(pixels, test::test, passed -> {
            all.set(passed);
            return passed;
        });
        return all.get();
    }

    /** The pixels with the last row first, as many formats store them. */
    public static Pixels bottomUp(Pixels pixels) {
        int last = pixels.shape().height() - 1;
        return pixels.whole(pixels.shape(), raster -> (y, row) -> raster.read(last - y, row));
    }

    private static <T> void scan(Pixels pixels, Function<float[][], T> task, Predicate<T> sink) {
        pixels.scan(
                1,
                () -> {
                    float[][] row = pixels.shape().newRow();
                    return (rows, y, end) -> {
                        rows.read(y, row);
                        return task.apply(row);
                    };
                },
                sink);
    }
}
