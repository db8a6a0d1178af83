package org.polymagick.internal.kernel.statistics;

import java.util.Arrays;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.quantize.ColorSet;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** The distinct colours of an image, told apart at 16 bits, and how many pixels have each. */
public final class ColorCensus {
    private static final Remembered<Integer> COUNTS = new Remembered<>(ColorCensus::countAnew);

    /** The channels that one {@code long} holds. */
    private static final int PACKED = 4;

    private static final int BYTES_PER_COLOR = 64;

    private final Shape shape;
    private final ColorSet colors = new ColorSet();

    /** Inks and alpha are too much for one key, so there a key is the number of the inks in this set, and alpha. */
    private final ColorSet inks = new ColorSet();

    private long[] pixels = new long[16];

    private ColorCensus(Shape shape) {
        this.shape = shape;
    }

    /** The number of distinct colours. It is counted once for the same pixels. */
    public static int count(Pixels pixels) {
        return COUNTS.of(pixels);
    }

    /** Lists the colours, which are numbered in the order that they first appear. */
    public static ColorCensus of(Pixels pixels) {
        ColorCensus census = new ColorCensus(pixels.shape());
        pixels.measureRows((y, row) -> keysOf(row), census::add);
        return census;
    }

    private static long[][] keysOf(float[][] row) {
        long[][] keys = new long[row.length > PACKED ? 2 : 1][row[0].length];
        for (int c = 0; c < row.length; c++) {
            pack(row[c], Short.SIZE * (c % PACKED), keys[c / PACKED]);
        }
        return keys;
    }

    private static void pack(float[] samples, int shift, long[] keys) {
        for (int x = 0; x < keys.length; x++) {
            keys[x] |= (long) Samples.toShort(Samples.clamp(samples[x])) << shift;
        }
    }

    private void add(long[][] keys) {
        int most = size() + shape.width();
        if (pixels.length < most) {
            Job.current().limits().checkMemory((long) BYTES_PER_COLOR * most, "listing the image's colours");
            pixels = Arrays.copyOf(pixels, 2 * most);
        }
        for (int x = 0; x < shape.width(); x++) {
            long key = keys.length == 1 ? keys[0][x] : ((long) inks.add(keys[0][x]) << Short.SIZE) | keys[1][x];
            pixels[colors.add(key)]++;
        }
    }

    /** Up to three 8-bit channels need only a bit for each possible colour, and those stay in the cache. */
    private static int countAnew(Pixels pixels) {
        Shape shape = pixels.shape();
        if (shape.type() != SampleType.BYTE || shape.channels() > 3) {
            return of(pixels).size();
        }
        long[] seen = new long[(1 << (Byte.SIZE * shape.channels())) / Long.SIZE];
        pixels.measureRows((y, row) -> packedBytes(row), keys -> {
            for (int key : keys) {
                seen[key >>> 6] |= 1L << key;
            }
        });
        return Arrays.stream(seen).mapToInt(Long::bitCount).sum();
    }

    private static int[] packedBytes(float[][] row) {
        int[] keys = new int[row[0].length];
        for (float[] samples : row) {
            for (int x = 0; x < keys.length; x++) {
                keys[x] = (keys[x] << Byte.SIZE) | Samples.toByte(samples[x]);
            }
        }
        return keys;
    }

    public int size() {
        return colors.size();
    }

    /** How many pixels have a colour. */
    public long pixels(int color) {
        return pixels[color];
    }

    /** One channel of a colour, from 0 to 65535. */
    public int level(int color, int channel) {
        long key = colors.get(color);
        if (shape.channels() > PACKED && channel < PACKED) {
            key = inks.get((int) (key >>> Short.SIZE));
        }
        return (int) (key >>> (Short.SIZE * (channel % PACKED))) & 0xFFFF;
    }

    /**
     * The colours' numbers in the order that PerlMagick lists them, that of an octree: by the top bit of every channel,
     * last channel first, then by the next bit. Colours that are alike in those bits stay in the order of their coming.
     */
    public int[] inTreeOrder() {
        int channels = shape.channels();
        int bits = Math.min(Byte.SIZE, Integer.SIZE / channels);
        long[] spread = new long[1 << bits];
        for (int value = 1; value < spread.length; value++) {
            spread[value] = (spread[value >> 1] << channels) | (value & 1);
        }
        long[] keys = new long[size()];
        for (int color = 0; color < keys.length; color++) {
            long path = 0;
            for (int c = 0; c < channels; c++) {
                path |= spread[level(color, c) >> (Short.SIZE - bits)] << c;
            }
            keys[color] = (path << (Integer.SIZE - 1)) | color;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys)
                .mapToInt(key -> (int) key & Integer.MAX_VALUE)
                .toArray();
    }
}
