package org.polymagick.internal.codec.jpeg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Reduction;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Interlace;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

class JpegDecodingTest {
    /** The peer rounds luma and chroma to bytes before it converts them, which alone gives about 0.65. */
    private static final double ROUNDING = 0.9;

    private static final Image PHOTO = Jpegs.photo(Pictures.rgb(75, 53));

    private static void assertSamePixels(byte[] expected, byte[] actual) {
        Status status = Pictures.warnings(
                () -> assertArrayEquals(Pictures.bytes(Jpegs.read(expected)), Pictures.bytes(Jpegs.read(actual))));
        assertEquals("", status.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "75,53,1,1,false,0", "75,53,2,1,false,0", "75,53,2,2,false,0", "75,53,4,1,false,0", "75,53,3,2,false,0",
        "75,53,2,2,false,3", "75,53,1,1,true,0", "75,53,2,2,true,0", "67,49,2,1,true,5", "1,1,2,2,false,0",
        "3,40,2,2,true,0", "2000,1,2,2,false,0", "300,400,2,2,true,0"
    })
    void decodesAsLibjpegDoes(int width, int height, int across, int down, boolean progressive, int restarts)
            throws IOException {
        byte[] file = Jpegs.peerWrite(Jpegs.photo(Pictures.rgb(width, height)), across, down, progressive, restarts);
        Image expected = Jpegs.peerRead(file);
        Status status =
                Pictures.warnings(() -> assertEquals(0, Pictures.distance(expected, Jpegs.read(file)), ROUNDING));
        assertEquals("", status.toString());
        assertEquals(
                progressive ? Interlace.JPEG : Interlace.NONE, Jpegs.read(file).get(Keys.SOURCE_INTERLACE));
        assertEquals(75, Jpegs.read(file).get(Keys.SOURCE_QUALITY));
    }

    @Test
    void ignoresTheSamplingFactorOfALoneComponent() throws IOException {
        byte[] file = Jpegs.peerWrite(Jpegs.photo(Pictures.gray(37, 21)), 2, 2, false, 0);
        assertEquals(0, Pictures.distance(Jpegs.peerRead(file), Jpegs.read(file)), 0.3);
    }

    @Test
    void joinsScansThatHaveOneComponentEach() throws IOException {
        byte[] luma = Jpegs.peerWrite(Jpegs.photo(Pictures.gray(37, 21)), 1, 1, false, 0);
        byte[] chroma = Jpegs.peerWrite(Pictures.waves(Pictures.gray(19, 11)), 1, 1, false, 0);
        byte[] second = Arrays.copyOfRange(chroma, Jpegs.indexOf(chroma, Marker.SOS), chroma.length - 2);
        byte[] third = second.clone();
        second[5] = 2;
        third[5] = 3;
        byte[] file = Jpegs.replacing(
                Jpegs.spliced(luma, luma.length - 2, luma.length - 2, second, third),
                Marker.SOF_BASELINE,
                Jpegs.hex("FFC0 0011 08 0015 0025 03 012200 021100 031100"));
        assertEquals(0, Pictures.distance(Jpegs.peerRead(file), Jpegs.read(file)), ROUNDING);
    }

    @Test
    void assumesTheStandardCodesWhenAFrameHasNone() throws IOException {
        byte[] file = Jpegs.peerWrite(Pictures.noise(Pictures.rgb(64, 64), 1), 1, 1, false, 0);
        assertSamePixels(file, Jpegs.spliced(file, Jpegs.indexOf(file, Marker.DHT), Jpegs.indexOf(file, Marker.SOS)));
    }

    @Test
    void readsQuantizationStepsOfSixteenBits() throws IOException {
        byte[] file = Jpegs.peerWrite(Jpegs.photo(Pictures.gray(16, 16)), 1, 1, false, 0);
        ByteBuffer steps = ByteBuffer.allocate(128);
        for (int k = 0; k < 64; k++) {
            steps.putShort(file[Jpegs.indexOf(file, Marker.DQT) + 5 + k]);
        }
        assertSamePixels(file, Jpegs.replacing(file, Marker.DQT, Jpegs.segment(Marker.DQT, "\020", steps.array())));
    }

    @Test
    void takesTheHeightFromAfterTheScanWhenTheFrameHasNone() throws IOException {
        byte[] file = Jpegs.peerWrite(PHOTO, 2, 2, false, 0);
        byte[] late = Jpegs.spliced(file, file.length - 2, file.length - 2, Jpegs.hex("FFDC 0004 0035"));
        late[Jpegs.indexOf(late, Marker.SOF_BASELINE) + 6] = 0;
        assertSamePixels(file, late);
    }

    @Test
    void needsNoJfifSegmentAndStepsOverPaddingThumbnailsAndTrailingData() throws IOException {
        byte[] file = Jpegs.peerWrite(PHOTO, 2, 2, false, 0);
        byte[] thumbnail = Jpegs.write(Pictures.waves(Pictures.rgb(8, 8)));
        byte[] odd = Jpegs.replacing(
                file, Marker.APP0, Jpegs.segment(Marker.APP0, "JFXX\0\020", thumbnail), Jpegs.hex("0000 12 FFFF"));
        assertSamePixels(file, Jpegs.spliced(odd, odd.length, odd.length, Arrays.copyOf(thumbnail, 200)));
    }

    @ParameterizedTest
    @CsvSource({"RGB,true", "abc,false", "aaa,false"})
    void takesComponentsForRgbOnlyIfTheyAreNamedSo(String ids, boolean rgb) throws IOException {
        byte[] file = Jpegs.peerWrite(PHOTO, 1, 1, false, 0);
        byte[] named = Jpegs.replacing(file, Marker.APP0);
        for (int c = 0; c < 3; c++) {
            named[Jpegs.indexOf(named, Marker.SOF_BASELINE) + 10 + 3 * c] = (byte) ids.charAt(c);
            named[Jpegs.indexOf(named, Marker.SOS) + 5 + 2 * c] = (byte) ids.charAt(c);
        }
        Image expected = rgb ? Jpegs.peerReadComponents(file) : Jpegs.peerRead(file);
        assertEquals(0, Pictures.distance(expected, Jpegs.read(named)), ROUNDING);
    }

    @Test
    void invertsInksOnlyInAdobesFiles() throws IOException {
        byte[] ycck = Jpegs.write(Pictures.waves(Pictures.gray(16, 16).withColors(4)));
        Image stored = Jpegs.peerReadComponents(ycck);
        int[] samples = Pictures.bytes(stored);
        Image inverse = Pictures.ofBytes(
                stored.shape(), Arrays.stream(samples).map(s -> 255 - s).toArray());
        byte[] adobe = Jpegs.replacing(ycck, 0xEE, Jpegs.segment(0xEE, "Adobe", Jpegs.hex("0064 0000 0000 00")));
        assertEquals(0, Pictures.distance(inverse, Jpegs.read(adobe)), 0.3);
        assertEquals(0, Pictures.distance(stored, Jpegs.read(Jpegs.replacing(ycck, 0xEE))), 0.3);
    }

    @Test
    void isRecognisedWhenStrayBytesComeBeforeTheFirstSegment() {
        byte[] file = Jpegs.spliced(Jpegs.write(PHOTO), 2, 2, Jpegs.hex("0001"));
        try (Magick image = new Magick()) {
            assertEquals("JPEG", image.blobToImage(file).get("magick"));
        }
    }

    private static double slowWave(double x, double y, int channel) {
        return 0.5 + 0.2 * Math.sin(x / 31 + channel) + 0.2 * Math.cos(y / 37 - channel);
    }

    @ParameterizedTest
    @CsvSource({"2,1x1", "2,2x2", "4,2x1", "4,2x2", "8,1x1", "8,2x2", "4,1x2", "2,4x1", "8,4x2"})
    void reducesToThePictureAtTheCentresOfTheLargerPixels(int factor, String sampling) {
        Image full = Pictures.of(Pictures.rgb(203, 149), JpegDecodingTest::slowWave)
                .with(Keys.QUALITY, 98)
                .with(JpegSettings.SAMPLING_FACTOR, sampling);
        Shape shape = Pictures.rgb((203 + factor - 1) / factor, (149 + factor - 1) / factor);
        Image expected =
                Pictures.of(shape, (x, y, c) -> slowWave((x + 0.5) * factor - 0.5, (y + 0.5) * factor - 0.5, c));
        for (Interlace interlace : List.of(Interlace.NONE, Interlace.PLANE)) {
            Reduction reduction = Jpegs.read(Jpegs.write(full.with(Keys.INTERLACE, interlace)))
                    .pixels()
                    .reduced(factor * 1.9);
            assertEquals(factor, reduction.factor());
            assertEquals(0, Pictures.distance(expected, Image.of(reduction.pixels())), 1);
        }
    }

    @Test
    void reducesDetailThatIsTooFineToGreyAndNotToAnAlias() {
        Image stripes =
                Pictures.of(Pictures.gray(64, 8), (x, y, c) -> 0.5 + 0.4 * Math.cos((x + 0.5) * Math.PI * 0.75));
        Pixels half = Jpegs.read(Jpegs.write(stripes)).pixels().reduced(2).pixels();
        assertEquals(0, Pictures.distance(Pictures.of(half.shape(), (x, y, c) -> 0.5), Image.of(half)), 1);
    }

    @Test
    void givesTheSamePixelsOnAnyNumberOfThreads() throws IOException {
        byte[] file = Jpegs.peerWrite(Jpegs.photo(Pictures.rgb(333, 517)), 2, 2, false, 0);
        assertArrayEquals(
                new Job(Limits.DEFAULT, 1).run(() -> Pictures.bytes(Jpegs.read(file))),
                new Job(Limits.DEFAULT, 5).run(() -> Pictures.bytes(Jpegs.read(file))));
    }

    @ParameterizedTest
    @CsvSource({"1,0xC9,arithmetic", "1,0xC3,lossless", "1,0xC5,hierarchical", "4,12,12-bit", "9,2,2 channels"})
    void namesTheKindsThatItCannotRead(int offset, int value, String kind) {
        byte[] file = Jpegs.write(PHOTO);
        file[Jpegs.indexOf(file, Marker.SOF_BASELINE) + offset] = (byte) value;
        Status status =
                assertThrows(MagickException.class, () -> Jpegs.read(file)).status();
        assertEquals(420, status.code());
        assertTrue(status.message().contains(kind), status.message());
    }
}
