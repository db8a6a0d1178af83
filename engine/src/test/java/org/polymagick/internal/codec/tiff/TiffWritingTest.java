package org.polymagick.internal.codec.tiff;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Endian;
import org.polymagick.value.Geometry;
import org.polymagick.value.Interlace;
import org.polymagick.value.MagickException;
import org.polymagick.value.Orientation;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

class TiffWritingTest {
    private static final Image PHOTO = Pictures.waves(Pictures.rgb(70, 45));

    @SafeVarargs
    private static <T> T oneOf(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @Property(tries = 200, seed = "3")
    void everyLosslessLayoutComesBackExactly(@ForAll long seed) {
        Random random = new Random(seed);
        int bits = oneOf(random, 1, 2, 4, 5, 8, 12, 16, 24, 32);
        int top = (1 << Math.min(bits, 16)) - 1;
        Shape shape = new Shape(
                1 + random.nextInt(50),
                1 + random.nextInt(40),
                oneOf(random, 1, 3, 4),
                random.nextBoolean(),
                SampleType.SHORT);
        Image image = Pictures.of(shape, (x, y, c) -> (double) ((x / 3 * 7919 + y * 104_729 + c * 31) & top) / top)
                .with(Keys.DEPTH, bits)
                .with(
                        Keys.COMPRESSION,
                        oneOf(random, Compression.NONE, Compression.RLE, Compression.LZW, Compression.ZIP))
                .with(Keys.ENDIAN, oneOf(random, Endian.values()))
                .with(TiffSettings.FILL_ORDER, oneOf(random, Endian.values()))
                .with(TiffSettings.SAMPLE_FORMAT, oneOf(random, SampleFormat.SIGNED, SampleFormat.UNSIGNED))
                .with(Keys.INTERLACE, oneOf(random, Interlace.NONE, Interlace.PLANE));
        image = random.nextBoolean()
                ? image.with(TiffSettings.TILE_GEOMETRY, Geometry.of(16, 32))
                : image.with(TiffSettings.ROWS_PER_STRIP, 1 + random.nextInt(50));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TiffEncoder.encode(List.of(image), random.nextBoolean(), out);
        Image back = Tiffs.read(out.toByteArray());
        assertEquals(bits, back.get(Keys.DEPTH));
        assertArrayEquals(Pictures.samples(image), Pictures.samples(back), 1f / 65_535 + 1e-7f);
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "RLE", "LZW", "ZIP"})
    void theJdkReadsIt(Compression compression) throws IOException {
        Image image = Pictures.noise(Pictures.rgb(300, 200), 2).with(Keys.COMPRESSION, compression);
        BufferedImage peer = ImageIO.read(new ByteArrayInputStream(Tiffs.written(image)));
        assertArrayEquals(Pictures.bytes(image), peer.getRaster().getPixels(0, 0, 300, 200, (int[]) null));
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 32})
    void floatsKeepValuesOutsideTheRange(int depth) {
        Image image = Pictures.of(
                        Pictures.rgb(9, 3).withType(SampleType.FLOAT), (x, y, c) -> Math.scalb(c - 0.75, 4 - 3 * x))
                .with(Keys.DEPTH, depth)
                .with(Keys.COMPRESSION, Compression.ZIP)
                .with(TiffSettings.SAMPLE_FORMAT, SampleFormat.FLOATING_POINT);
        assertArrayEquals(Pictures.samples(image), Pictures.samples(Tiffs.read(Tiffs.written(image))));
    }

    @Test
    void aFaxThatHasGainedGreysKeepsThem() {
        Image gray = Pictures.waves(Pictures.gray(30, 20))
                .with(Keys.DEPTH, 1)
                .with(Keys.SOURCE_COMPRESSION, Compression.GROUP4);
        assertEquals(0, Pictures.distance(gray, Tiffs.read(Tiffs.written(gray))));
    }

    @Test
    void pagesKeepTheirOwnSizesAndTexts() {
        Image second = Pictures.waves(Pictures.gray(3, 5))
                .withProperty("label", "zwei \u00fc")
                .withProperty("comment", "two")
                .with(Keys.DENSITY, new Density(118.11, 50))
                .with(Keys.UNITS, Units.PIXELS_PER_CENTIMETER)
                .with(Keys.ORIENTATION, Orientation.RIGHT_TOP)
                .with(Keys.PAGE, new Region(0, 0, 7, 9));
        Image back = Tiffs.pages(Tiffs.written(Pictures.waves(Pictures.gray(1, 1)), second))
                .get(1);
        for (Key<?> key : List.of(Keys.PROPERTIES, Keys.DENSITY, Keys.UNITS, Keys.ORIENTATION, Keys.PAGE)) {
            assertEquals(second.get(key), back.get(key));
        }
        assertEquals(0, Pictures.distance(second, back));
    }

    @Test
    void blocksThatOutgrowMemoryAreMadeTwiceWithTheSameBytes() {
        Image image = Pictures.noise(Pictures.rgb(300, 200), 3)
                .with(Keys.COMPRESSION, Compression.ZIP)
                .with(TiffSettings.ROWS_PER_STRIP, 4);
        assertArrayEquals(
                Tiffs.written(image), new Job(new Limits(1000, 100_000, 60_000), 2).run(() -> Tiffs.written(image)));
    }

    @Test
    void settingsThatCannotApplyAreErrors() {
        for (Image image : List.of(
                PHOTO.with(Keys.COMPRESSION, Compression.BZIP),
                PHOTO.with(TiffSettings.PREDICTOR, 2),
                PHOTO.with(TiffSettings.PREDICTOR, 3).with(Keys.COMPRESSION, Compression.LZW),
                PHOTO.with(TiffSettings.SAMPLE_FORMAT, SampleFormat.SIGNED).with(Keys.COMPRESSION, Compression.JPEG),
                PHOTO.with(TiffSettings.ROWS_PER_STRIP, 2).with(TiffSettings.TILE_GEOMETRY, Geometry.of(16, 16)))) {
            assertEquals(
                    410,
                    assertThrows(MagickException.class, () -> Tiffs.written(image))
                            .status()
                            .code());
        }
        assertThrows(IllegalArgumentException.class, () -> PHOTO.with(TiffSettings.TILE_GEOMETRY, Geometry.of(20, 20)));
    }
}
