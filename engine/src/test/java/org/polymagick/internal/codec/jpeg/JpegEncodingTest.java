package org.polymagick.internal.codec.jpeg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Interlace;
import org.polymagick.value.MagickException;

class JpegEncodingTest {
    private static final Image PHOTO = Jpegs.photo(Pictures.rgb(131, 77));
    private static final List<String> SAMPLINGS = List.of("1x1", "2x1", "2x2", "4x1", "3x2", "2x2,2x1,1x1");

    /** The sampling factors of the components, as the frame header has them. */
    private static String factors(byte[] file) {
        int at = Jpegs.indexOf(file, Marker.SOF_BASELINE);
        return IntStream.range(0, file[at + 9])
                .mapToObj(c -> HexFormat.of().toHexDigits(file[at + 11 + 3 * c]))
                .collect(Collectors.joining(" "));
    }

    @Test
    void isAsFaithfulAsLibjpegAndSmaller() throws IOException {
        byte[] ours = Jpegs.write(PHOTO.with(Keys.QUALITY, 75));
        byte[] theirs = Jpegs.peerWrite(PHOTO, 2, 2, false, 0);
        double error = Pictures.distance(PHOTO, Jpegs.peerRead(theirs));
        assertEquals(error, Pictures.distance(PHOTO, Jpegs.peerRead(ours)), error * 0.02);
        assertTrue(ours.length < theirs.length);
    }

    @Property(seed = "1", tries = 60)
    void codesTheSamePixelsInEveryWayForLibjpeg(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Shape shape =
                Pictures.rgb(random.nextInt(1, 90), random.nextInt(1, 60)).withColors(random.nextBoolean() ? 1 : 3);
        Image image = (random.nextBoolean() ? Pictures.noise(shape, seed) : Jpegs.photo(shape))
                .with(Keys.QUALITY, random.nextInt(4) == 0 ? 100 : random.nextInt(1, 101))
                .with(JpegSettings.SAMPLING_FACTOR, SAMPLINGS.get(random.nextInt(SAMPLINGS.size())));
        byte[] optimised = Jpegs.write(image);
        for (Image other :
                List.of(image.with(Keys.INTERLACE, Interlace.PLANE), image.with(JpegSettings.OPTIMIZE_CODING, false))) {
            byte[] file = Jpegs.write(other);
            assertArrayEquals(Pictures.bytes(Jpegs.peerRead(optimised)), Pictures.bytes(Jpegs.peerRead(file)));
            assertArrayEquals(Pictures.bytes(Jpegs.read(optimised)), Pictures.bytes(Jpegs.read(file)));
        }
    }

    @Property(seed = "1", tries = 30)
    void losesHardlyAnythingAtTheBestQuality(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape shape = Pictures.gray(random.nextInt(1, 50), random.nextInt(1, 50));
        Image image = Pictures.noise(shape.withColors(new int[] {1, 3, 4}[random.nextInt(3)]), seed);
        assertEquals(0, Pictures.distance(image, Jpegs.read(Jpegs.write(image.with(Keys.QUALITY, 100)))), 0.8);
    }

    @Test
    void codesTheLargestCoefficientsWithTheStandardCodes() throws IOException {
        Image image = Pictures.of(
                Pictures.gray(32, 8), (x, y, c) -> x < 16 ? x >> 3 : x < 24 ? ((x + 1) >> 1) & 1 : (x + y) & 1);
        byte[] file = Jpegs.write(image.with(Keys.QUALITY, 100).with(JpegSettings.OPTIMIZE_CODING, false));
        assertEquals(0, Pictures.distance(image, Jpegs.peerRead(file)), 0.5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3})
    void splitsRunsOfBlocksThatAreTooLongForOneSymbol(double contrast) throws IOException {
        Image image = Pictures.of(Pictures.gray(1500, 1500), (x, y, c) -> (x & 4) == 0 ? 0.5 : 0.5 + contrast)
                .with(Keys.QUALITY, 20);
        byte[] file = Jpegs.write(image.with(Keys.INTERLACE, Interlace.LINE));
        assertEquals(0, Pictures.distance(Jpegs.peerRead(file), Jpegs.read(file)), 0.6);
        assertEquals(0, Pictures.distance(Jpegs.read(Jpegs.write(image)), Jpegs.read(file)));
    }

    @Test
    void holdsCodesToSixteenBitsAndLeavesAllOnesFree() {
        SymbolCounts counts = new SymbolCounts();
        for (int symbol = 0; symbol < 20; symbol++) {
            for (int i = 0; i < 1 << symbol; i++) {
                counts.symbol(0, symbol, 0, 0);
            }
        }
        Set<Integer> coded = new HashSet<>();
        counts.bestCodes().get(0).forEachCode((symbol, code, length) -> {
            coded.add(symbol);
            assertNotEquals((1 << length) - 1, code);
            assertEquals(symbol == 19, length == 1);
        });
        assertEquals(20, coded.size());
    }

    @Test
    void writesInksAsAdobeDoes() throws IOException {
        Image ink = Pictures.ofBytes(Pictures.gray(1, 1).withColors(4), 255, 0, 0, 55);
        // Full cyan is coded as JFIF codes red, and black is inverted.
        int[] components = Pictures.bytes(Jpegs.peerReadComponents(Jpegs.write(ink.with(Keys.QUALITY, 100))));
        assertArrayEquals(new int[] {76, 85, 255, 200}, components);
    }

    @Test
    void takesTheGivenQualityElseTheSourcesElse92() {
        assertEquals(92, Jpegs.read(Jpegs.write(PHOTO)).get(Keys.SOURCE_QUALITY));
        Image small = Pictures.waves(Pictures.rgb(8, 8));
        for (int quality = 1; quality <= 100; quality++) {
            Image source =
                    Jpegs.read(Jpegs.write(small.with(Keys.SOURCE_QUALITY, 60).with(Keys.QUALITY, quality)));
            assertEquals(quality, Jpegs.read(Jpegs.write(source)).get(Keys.SOURCE_QUALITY));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "89||22 11 11",
                "90||11 11 11",
                "50|1x1|11 11 11",
                "95|4:2:0|22 11 11",
                "95|4:2:2|21 11 11",
                "95|4:4:0|12 11 11",
                "95|4:1:1|41 11 11",
                "95|2x2,1x1,1x1|22 11 11",
                "95|2|22 11 11"
            })
    void samplesChromaAsToldOrByTheQuality(int quality, String sampling, String expected) {
        Image image = PHOTO.with(Keys.QUALITY, quality).with(JpegSettings.SAMPLING_FACTOR, sampling);
        assertEquals(expected, factors(Jpegs.write(image)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0x1", "5x1", "4x4", "4:2:1", "3x1,2x1", "2x2,", "1,1,1,1,1", "fine"})
    void refusesSamplingFactorsThatJpegCannotHold(String sampling) {
        assertThrows(IllegalArgumentException.class, () -> PHOTO.with(JpegSettings.SAMPLING_FACTOR, sampling));
    }

    @Test
    void streamsWithTheStandardCodesOnlyWhenMemoryIsShortAndNothingElseWasAsked() {
        Job cramped = new Job(new Limits(1000, 100_000, 8000), 1);
        assertArrayEquals(
                Jpegs.write(PHOTO.with(JpegSettings.OPTIMIZE_CODING, false)), cramped.run(() -> Jpegs.write(PHOTO)));
        Image insisting = PHOTO.with(JpegSettings.OPTIMIZE_CODING, true);
        MagickException error = assertThrows(MagickException.class, () -> cramped.run(() -> Jpegs.write(insisting)));
        assertEquals(400, error.status().code());
    }

    @Test
    void writesTheSameBytesOnAnyNumberOfThreads() {
        Image image = Jpegs.photo(Pictures.rgb(333, 517)).with(Keys.INTERLACE, Interlace.PLANE);
        assertArrayEquals(
                new Job(Limits.DEFAULT, 1).run(() -> Jpegs.write(image)),
                new Job(Limits.DEFAULT, 5).run(() -> Jpegs.write(image)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1x1", "2x1", "2x2"})
    void joinsThePartsOfALargeScanAsIfOneThreadHadCodedIt(String sampling) throws IOException {
        Image photo = Jpegs.photo(Pictures.rgb(403, 1001)).with(JpegSettings.SAMPLING_FACTOR, sampling);
        // With the standard codes strips are written one after another as they come.
        int[] expected = Pictures.bytes(Jpegs.peerRead(Jpegs.write(photo.with(JpegSettings.OPTIMIZE_CODING, false))));
        assertArrayEquals(expected, Pictures.bytes(Jpegs.peerRead(Jpegs.write(photo))));
        assertArrayEquals(
                expected, Pictures.bytes(Jpegs.peerRead(Jpegs.write(photo.with(Keys.INTERLACE, Interlace.PLANE)))));
    }

    @Test
    void writesSidesUpTo65500AndNamesTheLimit() {
        Image widest = Pictures.waves(Pictures.gray(65_500, 1));
        assertEquals(0, Pictures.distance(widest, Jpegs.read(Jpegs.write(widest))), 1);
        MagickException error =
                assertThrows(MagickException.class, () -> Jpegs.write(Pictures.waves(Pictures.gray(1, 65_501))));
        assertTrue(error.getMessage().contains("65500"), error.getMessage());
    }
}
