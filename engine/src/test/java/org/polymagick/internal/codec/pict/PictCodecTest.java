package org.polymagick.internal.codec.pict;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Mutations;
import org.polymagick.testing.Pictures;
import org.polymagick.testing.Programs;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.MagickException;

class PictCodecTest {
    private static final String FRAME = "0000 0000 0001 0004";
    private static final String START = "0000" + FRAME + "0011 02ff";

    /** Four pixels of 5 bits a channel: a run of three reds, and a blue. */
    private static final String SIXTEEN_BITS = "009a 000000ff 8008" + FRAME + "0000 0003" + "00".repeat(12)
            + "0010 0010 0003 0005" + "00".repeat(12) + FRAME + FRAME + "0000 06 fe7c00 00001f 00";

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    private static Image read(byte[] file) {
        return new PictCodec().decode(ByteBuffer.wrap(file), Attributes.NONE).get(0);
    }

    private static byte[] written(Image image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new PictCodec().encode(List.of(image), out);
        return out.toByteArray();
    }

    @Test
    void aVersion1BitmapIsScaledIntoItsPlaceOnWhite() {
        String bitmap = "90 0002 0000 0000 0001 0001 0000 0000 0001 0001 0000 0001 0001 0003 0000 8000";
        assertArrayEquals(
                new int[] {255, 0, 0, 255}, Pictures.bytes(read(hex("0000" + FRAME + "1101" + bitmap + "ff"))));
    }

    @Test
    void runsOf16BitPixelsCountPixels() {
        assertArrayEquals(
                new int[] {255, 0, 0, 255, 0, 0, 255, 0, 0, 0, 0, 255},
                Pictures.bytes(read(hex(START + SIXTEEN_BITS + "00ff"))));
    }

    @Test
    void shapesAreNeverLeftOutSilently() {
        String rectangle = "0031" + FRAME;
        assertEquals(
                320,
                Pictures.warnings(() -> read(hex(START + rectangle + SIXTEEN_BITS + "00ff")))
                        .code());
        assertEquals(
                420,
                assertThrows(MagickException.class, () -> read(hex(START + rectangle + "00ff")))
                        .status()
                        .code());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 62, 63, 10_000})
    void everyWidthComesBack(int width) throws IOException {
        for (Shape shape : List.of(Pictures.rgb(width, 3), Pictures.rgba(width, 3))) {
            Image image = Pictures.noise(shape, width).with(Keys.DENSITY, new Density(300, 300));
            Image back = read(written(image));
            assertEquals(0, Pictures.distance(image, back), 1e-3);
            assertEquals(new Density(300, 300), back.get(Keys.DENSITY));
        }
    }

    @Test
    void oneByteCountsWhereTwoBelongAreAccepted() throws IOException {
        Image image = Pictures.noise(Pictures.rgb(70, 1), 1);
        byte[] file = written(image);
        int count = 512 + 52 + 70;
        System.arraycopy(file, count + 1, file, count, file.length - count - 1);
        assertEquals(0, Pictures.distance(image, read(file)));
    }

    @Tag("tools")
    @ParameterizedTest
    @CsvSource({"RLE, 40, 0", "RLE, 130, 0", "JPEG, 130, 2"})
    void imageMagickReadsOursAndWeReadIts(Compression compression, int width, double tolerance, @TempDir Path folder)
            throws IOException {
        Image image = Pictures.waves(Pictures.rgb(width, 30)).with(Keys.COMPRESSION, compression);
        Path file = Files.write(folder.resolve("a.pict"), written(image));
        byte[] theirs = Programs.output("convert", file, "-compress", compression.keyword(), "pict:-");
        assertEquals(0, Pictures.distance(image, read(theirs)), tolerance);
    }

    @Property(tries = 1500, seed = "5")
    void anyDamageGivesAnImageOrAStatus(@ForAll long seed) throws IOException {
        Compression compression = seed % 3 == 0 ? Compression.JPEG : Compression.RLE;
        byte[] file = written(Pictures.waves(Pictures.rgba(5, 4)).with(Keys.COMPRESSION, compression));
        Mutations.assertSurvives(new PictCodec(), Mutations.of(Arrays.copyOfRange(file, 512, file.length), seed));
    }
}
