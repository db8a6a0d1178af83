package org.polymagick.internal.kernel.entropy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The JDK's zlib reads the streams. */
class CompressorTest {
    /** Stretches of noise, of skewed noise, whose codes grow long, and of repeats at every kind of distance. */
    private static byte[] data(Random random) {
        byte[] bytes = new byte[random.nextInt(1 << random.nextInt(20))];
        int longest = 2 << random.nextInt(17);
        int at = 0;
        while (at < bytes.length) {
            int kind = random.nextInt(4);
            int distance = 1 + random.nextInt(1 << random.nextInt(16));
            for (int end = Math.min(bytes.length, at + random.nextInt(longest)); at < end; at++) {
                int fresh = kind == 0 ? random.nextInt() : Integer.numberOfTrailingZeros(random.nextInt());
                bytes[at] = kind > 1 && distance <= at ? bytes[at - distance] : (byte) fresh;
            }
        }
        return bytes;
    }

    @Property(tries = 150, seed = "4")
    void zlibReadsRunsThatAreCompressedOneAfterAnother(@ForAll long seed) throws DataFormatException {
        Random random = new Random(seed);
        byte[] data = data(random);
        byte[] padded = Arrays.copyOf(data, data.length + Long.BYTES);
        int split = random.nextInt(data.length + 1);
        Compressor compressor = new Compressor();
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        stream.writeBytes(compressor.compress(padded, 0, split, 3 + random.nextInt(6), false));
        stream.writeBytes(compressor.compress(padded, split, data.length, 4, true));
        Inflater inflater = new Inflater(true);
        inflater.setInput(stream.toByteArray());
        byte[] read = new byte[data.length + 1];
        assertArrayEquals(data, Arrays.copyOf(read, inflater.inflate(read)));
        assertTrue(inflater.finished());
        inflater.end();
    }

    @Test
    void aRepeatOfTheRunBeforeTakesAFewBytes() {
        byte[] noise = new byte[20_000];
        new Random(1).nextBytes(noise);
        byte[] twice = ByteBuffer.allocate(2 * noise.length + Long.BYTES)
                .put(noise)
                .put(noise)
                .array();
        assertTrue(new Compressor().compress(twice, noise.length, 2 * noise.length, 4, true).length < 300);
    }
}
