package org.polymagick.internal.codec.jpeg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Pictures;

class JpegReadAheadTest {
    private static final Image PHOTO = Jpegs.photo(Pictures.rgb(200, 264));
    private static final List<byte[]> FILES = List.of(
            peerFile(PHOTO, 2, 2, 0),
            peerFile(PHOTO, 2, 1, 0),
            peerFile(PHOTO, 1, 1, 0),
            peerFile(Jpegs.photo(Pictures.gray(200, 264)), 1, 1, 0),
            peerFile(PHOTO, 2, 2, 1),
            peerFile(PHOTO, 1, 2, 7),
            peerFile(PHOTO, 1, 1, 25),
            peerFile(PHOTO, 2, 1, 200),
            Jpegs.write(PHOTO.with(Keys.QUALITY, 100)),
            Jpegs.write(PHOTO.with(Keys.QUALITY, 20)));

    private static byte[] peerFile(Image image, int across, int down, int restartInterval) {
        try {
            return Jpegs.peerWrite(image, across, down, false, restartInterval);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static JpegFile parse(byte[] bytes) {
        return JpegParser.parse(ByteBuffer.wrap(bytes), new MetadataReader());
    }

    private static List<Plane> planes(JpegFile file, int reduction) {
        return IntStream.range(0, file.frame().count())
                .mapToObj(c -> Plane.of(file.frame(), c, reduction))
                .toList();
    }

    private static int[][] nextStrip(StripDecoder decoder) {
        Coefficients[][] strip = decoder.get();
        int[][] tokens = Arrays.stream(strip)
                .flatMap(Arrays::stream)
                .map(row -> Arrays.copyOf(row.tokens, row.count))
                .toArray(int[][]::new);
        decoder.recycle(strip);
        return tokens;
    }

    /** Each strip and the status after it, with so many calls for help before each. */
    private static Object[] decode(JpegFile file, int reduction, int stretchBytes, IntSupplier helpings) {
        Job job = new Job();
        return job.run(() -> {
            StripDecoder decoder = new StripDecoder(file, planes(file, reduction), stretchBytes);
            List<Object> results = new ArrayList<>();
            for (int y = 0; y < file.frame().height(); y += file.frame().mostDown() * Block.SIDE) {
                for (int i = helpings.getAsInt(); i > 0; i--) {
                    decoder.help();
                }
                results.add(nextStrip(decoder));
                results.add(job.status().toString());
            }
            return results.toArray();
        });
    }

    /** The file with a few ranges of its coded data changed, dropped, doubled or cut off. */
    private static byte[] spoilt(byte[] whole, SplittableRandom random) {
        String[] inserts = {"", "00", "FF", "FF00", "FFFF00", "FF00FF00FF00", "FFD0", "FFD3", "FFD7", "FF55", "FFD9"};
        int start = Jpegs.endOf(whole, Marker.SOS);
        byte[] file = whole;
        for (int i = random.nextInt(4); i > 0; i--) {
            int at = random.nextInt(start, file.length);
            int far = Math.min(file.length - 1, at + random.nextInt(3000));
            file = switch (random.nextInt(8)) {
                case 0 -> Arrays.copyOf(file, at + 1);
                case 1 -> Jpegs.spliced(file, at, far);
                case 2 -> Jpegs.spliced(file, at, at, Arrays.copyOfRange(file, at, far));
                case 3, 4 -> Jpegs.spliced(file, at, at + 1, new byte[] {(byte) random.nextInt(256)});
                default -> Jpegs.spliced(file, at, at, Jpegs.hex(inserts[random.nextInt(inserts.length)]));
            };
        }
        return file;
    }

    @Property(seed = "1", tries = 1500)
    void givesTheSameTokensAndWarningsWithAnyHelpAsWithNone(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        JpegFile file = parse(spoilt(FILES.get(random.nextInt(FILES.size())), random));
        int reduction = 1 << random.nextInt(4);
        int stretchBytes = random.nextInt(16, 64 << random.nextInt(7));
        assertArrayEquals(
                decode(file, reduction, ReadAhead.STRETCH_BYTES, () -> 0),
                decode(file, reduction, stretchBytes, () -> random.nextInt(12)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void takesOverWhatAHelperHasDecoded(int kind) {
        byte[] bytes = FILES.get(kind).clone();
        JpegFile file = parse(bytes);
        Object[] expected = decode(file, 1, bytes.length, () -> 0);
        int stretchBytes = bytes.length * 2 / 5;
        StripDecoder decoder = new StripDecoder(file, planes(file, 1), stretchBytes);
        assertTrue(decoder.help());
        // Whoever read the end of the helper's stretch again would now go wrong.
        int end = file.scans().get(0).start() + 2 * stretchBytes;
        Arrays.fill(bytes, end - 200, end - 100, (byte) 0x55);
        for (int i = 0; i < expected.length; i += 2) {
            assertArrayEquals((int[][]) expected[i], nextStrip(decoder));
        }
    }

    @Test
    void numbersTheBlocksOfAStretchThatHasMoreThanAnyRow() {
        Image plain = Pictures.of(Pictures.gray(2000, 1200), (x, y, c) -> (x / 8 * 7 + y / 8) % 5 / 50.0);
        byte[] bytes = Jpegs.write(plain);
        JpegFile file = parse(bytes);
        assertArrayEquals(decode(file, 1, bytes.length, () -> 0), decode(file, 1, bytes.length / 3, () -> 1));
    }

    @Test
    void givesTheSamePixelsOnAnyNumberOfThreads() {
        byte[] file = Jpegs.write(Jpegs.photo(Pictures.rgb(800, 700)).with(Keys.QUALITY, 98));
        assertTrue(file.length > 8 * ReadAhead.STRETCH_BYTES);
        int[] alone = new Job(Limits.DEFAULT, 1).run(() -> Pictures.bytes(Jpegs.read(file)));
        Job job = new Job(Limits.DEFAULT, 4);
        assertArrayEquals(alone, job.run(() -> Pictures.bytes(Jpegs.read(file))));
        assertEquals(0, job.status().code());
    }
}
