package org.polymagick.internal.kernel.statistics;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;

/**
 * An image's signature: the SHA-256 of its samples, pixel after pixel, with grey as red, green and blue. They are
 * big-endian and of the narrowest type that holds them all, so equal pixels agree however they are stored, and an 8-bit
 * picture has the signature that ImageMagick 6 gives it.
 */
public final class Digest {
    private static final Remembered<String> KNOWN = new Remembered<>(Digest::compute);

    private Digest() {}

    /** In hexadecimal. It is computed once for the same pixels. */
    public static String of(Pixels pixels) {
        return KNOWN.of(pixels);
    }

    private static String compute(Pixels pixels) {
        MessageDigest digest = sha256();
        SampleType type = narrowestType(pixels);
        int repeats = pixels.shape().colors() == 1 ? 2 : 0;
        pixels.<byte[]>measureRows((y, row) -> interleaved(row, repeats, type), digest::update);
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The row pixel after pixel, with its first channel that many more times. */
    private static byte[] interleaved(float[][] row, int repeats, SampleType type) {
        int stride = (row.length + repeats) * type.bytes();
        byte[] bytes = new byte[row[0].length * stride];
        for (int c = 0; c < row.length + repeats; c++) {
            pack(row[Math.max(0, c - repeats)], type, bytes, c * type.bytes(), stride);
        }
        return bytes;
    }

    private static SampleType narrowestType(Pixels pixels) {
        if (pixels.shape().type() == SampleType.BYTE) {
            return SampleType.BYTE;
        }
        ImageStatistics statistics = ImageStatistics.of(pixels);
        if (statistics.channels().stream().allMatch(channel -> Byte.SIZE % channel.depth() == 0)) {
            return SampleType.BYTE;
        }
        return statistics.depth() <= Short.SIZE ? SampleType.SHORT : SampleType.FLOAT;
    }

    private static void pack(float[] samples, SampleType type, byte[] bytes, int from, int stride) {
        if (type == SampleType.BYTE) {
            Samples.pack(samples, samples.length, bytes, from, stride);
            return;
        }
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        for (int x = 0; x < samples.length; x++) {
            if (type == SampleType.SHORT) {
                buffer.putShort(from + x * stride, (short) Samples.toShort(samples[x]));
            } else {
                buffer.putFloat(from + x * stride, samples[x]);
            }
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
