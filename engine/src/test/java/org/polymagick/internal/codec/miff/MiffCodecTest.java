package org.polymagick.internal.codec.miff;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Compression;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

class MiffCodecTest {
    private static List<Image> decode(String latin) {
        return new MiffCodec().decode(ByteBuffer.wrap(latin.getBytes(StandardCharsets.ISO_8859_1)), Attributes.NONE);
    }

    private static List<Image> roundTrip(Image... frames) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new MiffCodec().encode(List.of(frames), out);
        return decode(out.toString(StandardCharsets.ISO_8859_1));
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "RLE", "ZIP", "BZIP"})
    void framesOfEveryLayoutComeBackExactly(Compression compression) throws IOException {
        Image[] frames = Stream.of(
                        Pictures.gray(300, 2),
                        Pictures.rgba(40, 30).computed(),
                        Pictures.rgba(5, 3).withColors(4))
                .map(shape -> Pictures.noise(shape, 4).with(Keys.COMPRESSION, compression))
                .toArray(Image[]::new);
        List<Image> read = roundTrip(frames);
        assertEquals(frames.length, read.size());
        for (int i = 0; i < frames.length; i++) {
            assertArrayEquals(Pictures.samples(frames[i]), Pictures.samples(read.get(i)));
        }
    }

    @Test
    void floatsKeepValuesOutsideTheRange() throws IOException {
        Image image = Pictures.of(Pictures.gray(2, 1).withType(SampleType.FLOAT), (x, y, c) -> 5 * x - 1.5);
        assertArrayEquals(
                new float[] {-1.5f, 3.5f}, Pictures.samples(roundTrip(image).get(0)));
    }

    @Test
    void aTextStaysTextWhateverItHolds() throws IOException {
        Image image = Pictures.waves(Pictures.gray(1, 1))
                .withProperty("comment", "é} rows=9 \\")
                .withProperty("columns", "7")
                .withProperty("a b=c", "d");
        assertEquals(image.get(Keys.PROPERTIES), roundTrip(image).get(0).get(Keys.PROPERTIES));
    }

    @Test
    void attributesAndProfilesComeBack() throws IOException {
        Image image = Pictures.waves(Pictures.rgb(1, 1))
                .with(Keys.PAGE, new Region(9, 8, -1, 2))
                .with(Keys.DELAY, 7)
                .with(Keys.DISPOSE, Dispose.PREVIOUS);
        Image read =
                roundTrip(image.withProfile(Profiles.ICC, new byte[] {1, 2})).get(0);
        assertEquals(
                List.of(image.page(), 7, Dispose.PREVIOUS),
                List.of(read.page(), read.get(Keys.DELAY), read.get(Keys.DISPOSE)));
        assertArrayEquals(new byte[] {1, 2}, read.profile(Profiles.ICC));
    }

    @Test
    void theHeaderOf1999HasCommentsQuotesAndRunsThatCrossRows() {
        Image image = decode("{old}\nid=ImageMagick class=PseudoClass colors=2 compression=RunlengthEncoded packets=2\n"
                        + "columns=2 rows=2 label=\"a b\"\n\f\n:\n" + "\1\2\3\4\5\6" + "\1\2\0\0")
                .get(0);
        assertArrayEquals(new int[] {4, 5, 6, 4, 5, 6, 4, 5, 6, 1, 2, 3}, Pictures.bytes(image));
        assertEquals(Map.of("comment", "old", "label", "a b"), image.get(Keys.PROPERTIES));
    }

    @Test
    void aZipStreamOf1999HasNoLengthsAndMayBeFollowedByAFrame() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(zipped)) {
            out.write(new byte[] {7, 8, 9});
        }
        String frame =
                "id=ImageMagick compression=Zip columns=1 rows=1\n:\n" + zipped.toString(StandardCharsets.ISO_8859_1);
        assertArrayEquals(
                new int[] {7, 8, 9}, Pictures.bytes(decode(frame + frame).get(1)));
    }

    @ParameterizedTest
    @CsvSource({"matte=True, 251", "alpha-trait=Blend, 4"})
    void packetsHoldOpacityInVersion6AndAlphaInVersion7(String keyword, int alpha) {
        Image image = decode(
                        "id=ImageMagick version=1.0 compression=RLE columns=1 rows=1 " + keyword + "\n:\032\1\2\3\4\0")
                .get(0);
        assertArrayEquals(new int[] {1, 2, 3, alpha}, Pictures.bytes(image));
    }
}
