package org.polymagick.internal.codec.jpeg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Density;
import org.polymagick.value.MagickException;
import org.polymagick.value.Orientation;
import org.polymagick.value.Status;

class JpegDamageTest {
    private static final int WIDTH = 64;
    private static final Image PHOTO = Jpegs.photo(Pictures.rgb(WIDTH, 96));
    private static final byte[] BASELINE = peerFile(false, 0);
    private static final byte[] RESTARTING = peerFile(false, WIDTH / 8);
    private static final byte[] PROGRESSIVE = peerFile(true, 0);
    private static final List<byte[]> FILES = List.of(
            BASELINE,
            RESTARTING,
            PROGRESSIVE,
            peerFile(true, 3),
            Jpegs.write(PHOTO.with(Keys.QUALITY, 30)
                    .with(Keys.ORIENTATION, Orientation.RIGHT_TOP)
                    .with(Keys.DENSITY, new Density(300, 300))
                    .withProfile(Profiles.ICC, new byte[20])));

    private static byte[] peerFile(boolean progressive, int restartInterval) {
        try {
            return Jpegs.peerWrite(PHOTO, 1, 1, progressive, restartInterval);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int[] rows(byte[] file, int from, int to) {
        return Arrays.copyOfRange(Pictures.bytes(Jpegs.read(file)), from * WIDTH * 3, to * WIDTH * 3);
    }

    private static void assertWarns(String word, Runnable work) {
        Status status = Pictures.warnings(work);
        assertEquals(325, status.code());
        assertTrue(status.message().contains(word), status.message());
    }

    @Test
    void keepsTheRowsOfAFileThatIsCutOffAndFillsTheRestWithGrey() {
        byte[] cut = Arrays.copyOf(BASELINE, BASELINE.length * 3 / 4);
        assertArrayEquals(rows(BASELINE, 0, 48), rows(cut, 0, 48));
        assertArrayEquals(new int[] {128, 128, 128}, Pictures.pixel(Jpegs.read(cut), 9, 95));
    }

    @Test
    void showsAllOfAProgressiveFileThatIsCutOffRoughly() {
        Image rough = Jpegs.read(Arrays.copyOf(PROGRESSIVE, PROGRESSIVE.length * 2 / 3));
        assertEquals(0, Pictures.distance(Jpegs.read(PROGRESSIVE), rough), 20);
    }

    @Test
    void isNotFooledByTheEndOfAThumbnail() {
        byte[] thumbnail = Jpegs.segment(0xE5, "", Jpegs.write(Pictures.waves(Pictures.rgb(8, 8))));
        byte[] file = Jpegs.spliced(BASELINE, 2, 2, thumbnail);
        assertWarns("truncated", () -> Jpegs.read(Arrays.copyOf(file, file.length - 100)));
        MagickException error =
                assertThrows(MagickException.class, () -> Jpegs.read(Arrays.copyOf(file, 2 + thumbnail.length)));
        assertTrue(error.getMessage().contains("truncated"), error.getMessage());
    }

    @Test
    void warnsOfMissingDataEvenIfTheFileEndsProperly() {
        byte[] file = Jpegs.spliced(BASELINE, BASELINE.length - 300, BASELINE.length - 2);
        assertWarns("truncated", () -> Pictures.bytes(Jpegs.read(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FF00FF00FF00FF00", "FF55", "FFD7", "1234567812345678"})
    void confinesDamageToItsRestartInterval(String garbage) {
        int at = Jpegs.indexOf(RESTARTING, Marker.RST0 + 1) + 20;
        byte[] file = Jpegs.spliced(RESTARTING, at, at, Jpegs.hex(garbage));
        assertWarns("damaged", () -> assertArrayEquals(rows(RESTARTING, 24, 96), rows(file, 24, 96)));
    }

    @Test
    void keepsItsPlaceWhenWholeIntervalsAreMissing() {
        byte[] file = Jpegs.spliced(
                RESTARTING, Jpegs.indexOf(RESTARTING, Marker.RST0 + 1), Jpegs.indexOf(RESTARTING, Marker.RST0 + 3));
        assertWarns("damaged", () -> assertArrayEquals(rows(RESTARTING, 32, 96), rows(file, 32, 96)));
    }

    @Test
    void refusesAnEndlessSeriesOfScans() {
        byte[][] scans = new byte[1000][];
        Arrays.fill(scans, Jpegs.hex("FFDA 0008 01 0100 01 3F 00"));
        byte[] file = Jpegs.spliced(PROGRESSIVE, PROGRESSIVE.length - 2, PROGRESSIVE.length - 2, scans);
        assertEquals(
                400,
                assertThrows(MagickException.class, () -> Jpegs.read(file))
                        .status()
                        .code());
    }

    @Property(seed = "1", tries = 200)
    void reportsEveryCutAsTruncationBeforeDecoding(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] whole = FILES.get(random.nextInt(FILES.size()));
        byte[] file = Arrays.copyOf(whole, random.nextInt(2, whole.length));
        if (file.length < Jpegs.endOf(whole, Marker.SOS)) {
            Status status =
                    assertThrows(MagickException.class, () -> Jpegs.read(file)).status();
            assertEquals("Exception 425: the JPEG file is truncated before its picture", status.toString());
        } else {
            assertWarns("truncated", () -> Jpegs.read(file));
            assertEquals(WIDTH * 96 * 3, Pictures.samples(Jpegs.read(file)).length);
        }
    }

    @Property(seed = "1", tries = 1500)
    void givesAnImageInRangeOrAClearErrorForAnyMutation(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] file = FILES.get(random.nextInt(FILES.size())).clone();
        int span = random.nextBoolean() ? Jpegs.endOf(file, Marker.SOS) : file.length;
        for (int i = random.nextInt(4); i >= 0; i--) {
            file[random.nextInt(span)] = (byte) (random.nextInt(8) == 0 ? 0xFF : random.nextInt(256));
        }
        Job job = new Job(new Limits(1000, 100_000, 1 << 26), 1);
        try {
            float[] samples = job.run(() -> Pictures.samples(Image.of(
                    Jpegs.read(file).pixels().reduced(1 << random.nextInt(4)).pixels())));
            assertTrue(IntStream.range(0, samples.length).allMatch(i -> samples[i] >= 0 && samples[i] <= 1));
        } catch (MagickException e) {
            assertTrue(Set.of(400, 420, 425).contains(e.status().code()), e.getMessage());
        }
    }
}
