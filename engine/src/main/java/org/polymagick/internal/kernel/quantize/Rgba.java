package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;

/** A colour in one {@code long}: 16 bits each of red, green, blue and alpha, from the low end up. */
public final class Rgba {
    /** The channel that holds alpha. */
    public static final int ALPHA = 3;

    static final int CHANNELS = 4;
    static final int FULL = 0xFFFF;

    private Rgba() {}

    /** From channels of 0 to 65535. */
    public static long of(int red, int green, int blue, int alpha) {
        return red | ((long) green << 16) | ((long) blue << 32) | ((long) alpha << 48);
    }

    public static long of(Color color) {
        return of(level(color.red()), level(color.green()), level(color.blue()), level(color.alpha()));
    }

    private static int level(double component) {
        return (int) Math.round(component * FULL);
    }

    /** One channel, from 0 to 65535. */
    public static int channel(long color, int channel) {
        return (int) (color >>> (16 * channel)) & FULL;
    }

    /** One channel, from 0 to 255. */
    public static int byteOf(long color, int channel) {
        return (channel(color, channel) + 128) / 257;
    }

    /** The nearest colour that has 8 bits in each channel. */
    public static long toBytePrecision(long color) {
        return 257 * of(byteOf(color, 0), byteOf(color, 1), byteOf(color, 2), byteOf(color, ALPHA));
    }

    public static Color toColor(long color) {
        double full = FULL;
        return Color.rgb(channel(color, 0) / full, channel(color, 1) / full, channel(color, 2) / full)
                .withAlpha(channel(color, ALPHA) / full);
    }

    /**
     * Packs a row of grey or RGB pixels into {@code colors}, from index {@code at}. The samples are rounded to the
     * shape's type, which may be narrower than that of the pixels they came from.
     */
    public static void pack(float[][] row, Shape shape, long[] colors, int at) {
        if (shape.colors() > 3) {
            throw new IllegalStateException("a palette cannot hold " + shape);
        }
        Arrays.fill(colors, at, at + shape.width(), shape.alpha() ? 0 : of(0, 0, 0, FULL));
        for (int c = 0; c < shape.channels(); c++) {
            long place = c == shape.colors() ? of(0, 0, 0, 1) : shape.colors() == 1 ? of(1, 1, 1, 0) : 1L << (16 * c);
            if (shape.type() == SampleType.BYTE) {
                addBytes(row[c], shape.width(), 257 * place, colors, at);
            } else {
                addShorts(row[c], shape.width(), place, colors, at);
            }
        }
    }

    private static void addBytes(float[] samples, int count, long place, long[] colors, int at) {
        for (int x = 0; x < count; x++) {
            colors[at + x] += Samples.toByte(samples[x]) * place;
        }
    }

    private static void addShorts(float[] samples, int count, long place, long[] colors, int at) {
        for (int x = 0; x < count; x++) {
            colors[at + x] += Samples.toShort(Samples.clamp(samples[x])) * place;
        }
    }

    /** Hands over the colours strip by strip at that precision, in order, until {@code sink} returns false. */
    public static void scan(Pixels pixels, SampleType precision, Predicate<long[]> sink) {
        scan(pixels, precision, pixels.stripRows(), Function::identity, sink);
    }

    /** The same for strips of that height, which a function of each band's own first turns into something else. */
    static <T> void scan(
            Pixels pixels, SampleType precision, int stripRows, Supplier<Function<long[], T>> work, Predicate<T> sink) {
        Shape source = pixels.shape();
        Shape shape = precision == SampleType.BYTE ? source.withType(precision) : source;
        pixels.scan(
                stripRows,
                () -> {
                    Function<long[], T> function = work.get();
                    float[][] row = shape.newRow();
                    return (rows, top, bottom) -> {
                        long[] colors = new long[(bottom - top) * shape.width()];
                        for (int y = top; y < bottom; y++) {
                            rows.read(y, row);
                            pack(row, shape, colors, (y - top) * shape.width());
                        }
                        return function.apply(colors);
                    };
                },
                sink);
    }
}
