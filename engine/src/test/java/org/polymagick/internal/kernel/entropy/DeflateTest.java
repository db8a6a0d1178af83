package org.polymagick.internal.kernel.entropy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The JDK's zlib is the other end of every stream. */
class DeflateTest {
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

    private static byte[] zlib(byte[] data, Random random) {
        Deflater deflater = new Deflater(random.nextInt(8), true);
        deflater.setStrategy(random.nextInt(3));
        ByteBuffer out = ByteBuffer.allocate(2 * data.length + 100);
        deflater.setInput(data);
        deflater.finish();
        while (!deflater.finished()) {
            deflater.deflate(out);
        }
        deflater.end();
        return Arrays.copyOf(out.array(), out.position());
    }

    private static Decompressor inPieces(byte[] stream, Random random) {
        ByteBuffer rest = ByteBuffer.wrap(stream);
        int longest = 2 << random.nextInt(17);
        return new Decompressor(() -> {
            if (!rest.hasRemaining()) {
                return null;
            }
            ByteBuffer piece = rest.slice(rest.position(), Math.min(rest.remaining(), random.nextInt(longest)));
            rest.position(rest.position() + piece.limit());
            return piece;
        });
    }

    private static byte[] readAll(Decompressor stream, Random random) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        byte[] part = new byte[1 + random.nextInt(1 << random.nextInt(19))];
        int count;
        do {
            count = stream.read(part, part.length);
            all.write(part, 0, count);
        } while (count == part.length);
        return all.toByteArray();
    }

    /** As much as zlib can make of a stream. */
    private static byte[] inflated(byte[] stream, int most) {
        Inflater inflater = new Inflater(true);
        byte[] out = new byte[most];
        inflater.setInput(stream);
        try {
            return Arrays.copyOf(out, inflater.inflate(out));
        } catch (DataFormatException e) {
            return Arrays.copyOf(out, (int) inflater.getBytesWritten());
        } finally {
            inflater.end();
        }
    }

    @Property(tries = 150, seed = "1")
    void readsWhatZlibWritesInPiecesOfAnySize(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] data = data(random);
        Decompressor stream = inPieces(zlib(data, random), random);
        assertArrayEquals(data, readAll(stream, random));
        assertNull(stream.damage());
    }

    @Property(tries = 150, seed = "2")
    void aCutStreamGivesWhatZlibMakesOfItButForAPairedLiteral(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] data = data(random);
        byte[] whole = zlib(data, random);
        byte[] cut = Arrays.copyOf(whole, random.nextInt(whole.length));
        Decompressor stream = inPieces(cut, random);
        byte[] read = readAll(stream, random);
        assertArrayEquals(Arrays.copyOf(data, read.length), read);
        assertEquals(inflated(cut, data.length).length - 0.5, read.length, 0.5);
        assertNull(stream.damage());
    }

    @Property(tries = 150, seed = "3")
    void aDamagedStreamEndsAndAgreesWithZlibAsFarAsBothGo(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] data = data(random);
        byte[] stream = zlib(data, random);
        stream[random.nextInt(Math.min(stream.length, 1 << random.nextInt(16)))] ^= (byte) (1 << random.nextInt(8));
        byte[] expected = inflated(stream, data.length);
        byte[] read = readAll(inPieces(stream, random), random);
        int common = Math.min(read.length, expected.length);
        assertTrue(common >= expected.length - 1);
        assertArrayEquals(Arrays.copyOf(expected, common), Arrays.copyOf(read, common));
    }

    @Test
    void namesTheDamage() {
        byte[] stream = new byte[100];
        stream[0] = 0b111;
        Decompressor damaged = inPieces(stream, new Random(1));
        assertEquals(0, damaged.read(new byte[1], 1));
        assertEquals("a block is of an unknown type", damaged.damage());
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
