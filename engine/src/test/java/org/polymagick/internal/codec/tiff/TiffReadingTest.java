package org.polymagick.internal.codec.tiff;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.codec.jpeg.JpegCodec;
import org.polymagick.internal.codec.jpeg.JpegSettings;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.tiff.Tag;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Geometry;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** Files made by hand, whose pixels follow from TIFF 6.0. */
class TiffReadingTest {
    private static void assertError(int code, String words, Executable work) {
        Status status = assertThrows(MagickException.class, work).status();
        assertEquals(code, status.code());
        assertTrue(status.message().contains(words), status.message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1  | 1 | 80               | 255 | 0
            2  | 1 | 60               | 85  | 170
            12 | 1 | fff333           | 255 | 51
            24 | 1 | 333333 ffffff    | 51  | 255
            8  | 2 | 80 7f            | 0   | 255
            16 | 2 | 0000 8000        | 128 | 0
            16 | 3 | 3c00 3400        | 255 | 64
            24 | 3 | 3f0000 3d0000    | 255 | 64
            32 | 3 | 40000000 be800000| 510 | -64
            """)
    void samplesSpanTheirRange(int bits, int format, String hex, int first, int second) {
        Image image = new Tiffs(2, 1, 1, bits, Photometric.MIN_IS_BLACK)
                .with(Tag.SAMPLE_FORMAT, format)
                .read(hex);
        assertArrayEquals(new int[] {first, second}, Pictures.bytes(image));
        assertEquals(bits, image.get(Keys.DEPTH));
    }

    @Test
    void zeroMayBeWhiteAndBitsMayRunBackwards() {
        Tiffs tiff = new Tiffs(3, 1, 1, 1, Photometric.MIN_IS_WHITE).with(Tag.FILL_ORDER, 2);
        assertArrayEquals(new int[] {0, 255, 255}, Pictures.bytes(tiff.read("01")));
    }

    @Test
    void aPaletteMayHaveOnly8Bits() {
        Image image = new Tiffs(2, 1, 1, 1, Photometric.PALETTE)
                .with(Tag.COLOR_MAP, 255, 0, 10, 20, 0, 200)
                .read("40");
        assertArrayEquals(new int[] {255, 10, 0, 0, 20, 200}, Pictures.bytes(image));
        assertEquals(2, image.get(Keys.COLORMAP).size());
    }

    @Test
    void associatedAlphaIsDividedOutAndSavedSelectionsAreIgnored() {
        Tiffs tiff = new Tiffs(1, 1, 5, 8, Photometric.RGB).with(Tag.EXTRA_SAMPLES, 0, 1);
        assertArrayEquals(new int[] {255, 85, 0, 51}, Pictures.bytes(tiff.read("33 11 00 77 33")));
        Tiffs opaque = new Tiffs(1, 1, 4, 8, Photometric.RGB).with(Tag.EXTRA_SAMPLES, 0);
        assertArrayEquals(new int[] {1, 2, 3}, Pictures.bytes(opaque.read("01 02 03 00")));
    }

    @Test
    void subsampledChromaCoversItsUnit() {
        // Red is Y 76, Cb 85 and Cr 255. The second unit overhangs the picture.
        Image image = new Tiffs(3, 2, 3, 8, Photometric.YCBCR).read("4c4c4c4c 55ff 10002000 8080");
        assertArrayEquals(new int[] {254, 0, 0}, Pictures.pixel(image, 1, 1));
        assertArrayEquals(new int[] {32, 32, 32}, Pictures.pixel(image, 2, 1));
    }

    @Test
    void labIsSignedAroundNeutral() {
        Image image = new Tiffs(1, 1, 3, 8, Photometric.CIE_LAB).read("ff 00 cd");
        assertEquals(Colorspace.LAB, image.colorspace());
        assertArrayEquals(new float[] {1, 0.5f, 0.3f}, Pictures.samples(image), 1e-4f);
    }

    @Test
    void theLzwOfOldLibtiffRunsFromTheLowestBit() {
        long codes = 256 | 7 << 9 | 258 << 18 | 9L << 27 | 257L << 36;
        byte[] strip = ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(codes)
                .array();
        byte[] file = new Tiffs(4, 1, 1, 8, Photometric.MIN_IS_BLACK)
                .with(Tag.COMPRESSION, 5)
                .file(strip);
        assertArrayEquals(new int[] {7, 7, 7, 9}, Pictures.bytes(Tiffs.read(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole", "header", "strip", "tables"})
    void oldStyleJpegIsReadInEachOfItsForms(String form) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Image source = Pictures.waves(Pictures.rgb(40, 16)).with(Keys.QUALITY, 80);
        new JpegCodec().encode(List.of(source.with(JpegSettings.OPTIMIZE_CODING, false)), out);
        byte[] jpeg = out.toByteArray();
        String text = new String(jpeg, StandardCharsets.ISO_8859_1);
        int data = text.indexOf("\377\332") + 14;
        byte[] coded = Arrays.copyOfRange(jpeg, data, jpeg.length - 2);
        boolean twice = form.equals("header") || form.equals("tables");
        Tiffs tiff = new Tiffs(40, twice ? 32 : 16, 3, 8, Photometric.YCBCR)
                .with(Tag.COMPRESSION, 6)
                .with(Tag.ROWS_PER_STRIP, 16);
        byte[] file =
                switch (form) {
                    case "whole" ->
                        tiff.with(Tag.JPEG_STREAM, tiff.add(jpeg))
                                .with(Tag.JPEG_STREAM_LENGTH, jpeg.length)
                                .file(new byte[9]);
                    case "header" ->
                        tiff.with(Tag.JPEG_STREAM, tiff.add(Arrays.copyOf(jpeg, data)))
                                .file(coded, coded);
                    case "strip" -> tiff.file(jpeg);
                    default -> {
                        long luma = tiff.add(jpeg) + text.indexOf("\377\333") + 5;
                        yield tiff.with(Tag.JPEG_QUANTIZATION, luma, luma + 65).file(coded, coded);
                    }
                };
        Image plain =
                new JpegCodec().decode(ByteBuffer.wrap(jpeg), Attributes.NONE).get(0);
        int[] all = Pictures.bytes(Tiffs.read(file));
        assertArrayEquals(Pictures.bytes(plain), Arrays.copyOfRange(all, all.length - 40 * 16 * 3, all.length));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void jpegBlocksDecodeAtAReducedSize(boolean tiled) {
        Image ramp = Pictures.of(Pictures.gray(101, 70), (x, y, c) -> (x + 2 * y) / 255.0)
                .with(Keys.COMPRESSION, Compression.JPEG);
        byte[] file = Tiffs.written(
                tiled
                        ? ramp.with(TiffSettings.TILE_GEOMETRY, Geometry.of(32, 16))
                        : ramp.with(TiffSettings.ROWS_PER_STRIP, 16));
        Image quarter = Image.of(Tiffs.read(file).pixels().reduced(5).pixels());
        // Each pixel is the mean of 4x4, whose centre is 1.5 further on.
        Image expected = Pictures.of(Pictures.gray(26, 18), (x, y, c) -> (4 * x + 8 * y + 4.5) / 255);
        assertEquals(0, Pictures.distance(expected, quarter), 1.2);
    }

    @Test
    void aCameraRawFileIsNotTakenForItsThumbnail() {
        Tiffs tiff = new Tiffs(1, 1, 3, 8, Photometric.RGB).with(Tag.SUBFILE_TYPE, 1);
        tiff.directory().child(Tag.SUB_DIRECTORIES).putShorts(Tag.PHOTOMETRIC, Photometric.SENSOR_MOSAIC);
        assertError(420, "camera raw", () -> tiff.read("010203"));
        assertError(420, "camera raw", () -> Tiffs.read("II*\0\20\0\0\0CR\2\0".getBytes(StandardCharsets.US_ASCII)));
    }

    @Test
    void anotherCompressionIsNamed() {
        assertError(
                420,
                "Zstandard",
                () -> new Tiffs(1, 1, 1, 8, 1).with(Tag.COMPRESSION, 50_000).read("00"));
    }

    @Test
    void aPageThatPointsToItselfIsReadOnce() {
        byte[] file = new Tiffs(1, 1, 1, 8, Photometric.MIN_IS_BLACK).file(new byte[2]);
        ByteBuffer.wrap(file).putInt(file.length - 4, 10);
        assertEquals(1, Tiffs.pages(file).size());
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "RLE", "LZW", "ZIP"})
    void aCutOffFileKeepsItsFirstRows(Compression compression) {
        Image image = Pictures.noise(Pictures.rgb(30, 40), 1).with(Keys.COMPRESSION, compression);
        byte[] whole = Tiffs.written(image);
        Status status = Pictures.warnings(() -> assertArrayEquals(
                Pictures.pixel(image, 29, 12),
                Pictures.pixel(Tiffs.read(Arrays.copyOf(whole, whole.length / 2)), 29, 12)));
        assertEquals(325, status.code());
        assertTrue(status.message().contains("truncated") && !status.message().contains("damaged"), status.message());
    }

    @Test
    void aDamagedStripIsReportedAndTheNextStillShows() {
        byte[] file = new Tiffs(2, 2, 1, 8, Photometric.MIN_IS_BLACK)
                .with(Tag.COMPRESSION, 32_773)
                .with(Tag.ROWS_PER_STRIP, 1)
                .file(new byte[] {0, 5}, new byte[] {-1, 9});
        Status status =
                Pictures.warnings(() -> assertArrayEquals(new int[] {5, 0, 9, 9}, Pictures.bytes(Tiffs.read(file))));
        assertTrue(status.message().contains("damaged"), status.message());
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 2000})
    void aPageLargerThanMemoryStreams(int rows) {
        Image image = Pictures.of(Pictures.gray(1000, 2000), (x, y, c) -> (x ^ y) % 256 / 255.0);
        byte[] file =
                Tiffs.written(image.with(Keys.COMPRESSION, Compression.LZW).with(TiffSettings.ROWS_PER_STRIP, rows));
        AtomicInteger right = new AtomicInteger();
        new Job(new Limits(2000, 1 << 22, 1 << 19), 3).run(() -> {
            Tiffs.read(file)
                    .pixels()
                    .forEachRow((y, row) -> right.addAndGet(Samples.toByte(row[0][999]) == (999 ^ y) % 256 ? 1 : 0));
            return right;
        });
        assertEquals(2000, right.get());
    }

    @Property(tries = 1500, seed = "5")
    void anyDamageGivesAnImageOrAStatus(@ForAll long seed) {
        Random random = new Random(seed);
        List<Compression> kinds =
                Stream.of(Scheme.values()).map(Scheme::compression).toList();
        Image image = Pictures.waves(Pictures.rgb(20, 9).withAlpha(random.nextBoolean()))
                .with(Keys.COMPRESSION, kinds.get(random.nextInt(kinds.size())))
                .with(TiffSettings.TILE_GEOMETRY, random.nextBoolean() ? Geometry.of(16, 16) : null);
        byte[] file = Tiffs.written(image, image);
        // Small numbers in the low bytes of fields make other valid values, which reach further than noise.
        file[18 + 12 * random.nextInt(12)] = (byte) random.nextInt(10);
        Mutations.assertSurvives(new TiffCodec(), Mutations.of(file, seed));
    }
}
