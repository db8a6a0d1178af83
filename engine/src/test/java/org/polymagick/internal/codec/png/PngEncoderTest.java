package org.polymagick.internal.codec.png;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.png.PngFiles.chunks;
import static org.polymagick.internal.codec.png.PngFiles.read;
import static org.polymagick.internal.codec.png.PngFiles.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.Density;
import org.polymagick.value.Interlace;
import org.polymagick.value.Orientation;
import org.polymagick.value.Region;
import org.polymagick.value.Units;

class PngEncoderTest {
    private static String form(byte[] file) {
        return ColorType.of(file[25]) + " " + file[24];
    }

    private static Image stripes(int colors) {
        return Pictures.of(Pictures.rgb(200, 100), (x, y, c) -> c == 0 ? (x % colors) / 255.0 : 1);
    }

    private static float[] rgba(Image image) {
        return Pictures.samples(Layouts.withAlpha(Layouts.inSpace(image, Colorspace.SRGB)));
    }

    /** The stream also checks zlib's checksum. */
    private static byte[] scanlines(byte[] file) throws IOException {
        try (InputStream in =
                new InflaterInputStream(new ByteArrayInputStream(chunks(file).get("IDAT")))) {
            return in.readAllBytes();
        }
    }

    @Property(tries = 300, seed = "2")
    void keepsEverySample(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape shape = new Shape(
                1 + random.nextInt(20),
                1 + random.nextInt(20),
                random.nextBoolean() ? 1 : 3,
                random.nextBoolean(),
                random.nextInt(4) == 0 ? SampleType.SHORT : SampleType.BYTE);
        int steps = new int[] {1, 2, 3, 15, 65_535}[random.nextInt(5)];
        Image image = Pictures.of(
                        shape,
                        (x, y, c) -> new SplittableRandom(seed + 1000L * x + 10L * y + c).nextInt(steps + 1)
                                / (double) steps)
                .with(Keys.INTERLACE, random.nextBoolean() ? Interlace.PNG : Interlace.NONE)
                .with(Keys.QUALITY, random.nextInt(101));
        assertArrayEquals(rgba(image), rgba(read(write(image))));
    }

    @Test
    void choosesTheSmallestExactColourType() {
        assertEquals("PALETTE 1", form(write(stripes(2))));
        assertEquals("PALETTE 2", form(write(stripes(3))));
        assertEquals("PALETTE 4", form(write(stripes(16))));
        assertEquals("PALETTE 8", form(write(stripes(17))));
        assertEquals("GRAY 1", form(write(Pictures.of(Pictures.rgb(9, 9), (x, y, c) -> x % 2))));
        assertEquals("GRAY 8", form(write(Pictures.of(Pictures.rgb(99, 9), (x, y, c) -> x / 255.0))));
        assertEquals(
                "GRAY_ALPHA 8", form(write(Pictures.noise(Pictures.gray(9, 9).withAlpha(true), 1))));
        assertEquals("RGB 8", form(write(Layouts.withAlpha(Pictures.noise(Pictures.rgb(30, 30), 1)))));
        assertEquals("RGB 16", form(write(stripes(2).with(Keys.DEPTH, 16))));
    }

    @Test
    void prefersTrueColourWhereThePaletteWouldOutweighThePicture() {
        assertEquals("RGB 8", form(write(Pictures.of(Pictures.rgb(256, 1), (x, y, c) -> c == 0 ? x / 255.0 : 0))));
    }

    @Test
    void keepsAnAlphaThatOnlyTheLastPixelNeeds() {
        Image image = Pictures.of(
                Pictures.rgba(300, 300), (x, y, c) -> c == 3 ? (x + y == 598 ? 0 : 1) : (c == 0 ? x : y) / 300.0);
        assertEquals("RGBA 8", form(write(image)));
    }

    @Test
    void keepsColourChannelsForAColourProfile() {
        Image gray = Pictures.of(Pictures.rgb(9, 9), (x, y, c) -> x % 2).withProfile(Profiles.ICC, new byte[9]);
        assertEquals("PALETTE 1", form(write(gray)));
    }

    @Test
    void writesTheFormThatAFormatNames() {
        Image gray = Pictures.waves(Pictures.gray(9, 9));
        Map<String, Encoder> encoders = Map.of(
                "PALETTE 8", new Png8Codec(),
                "RGB 8", new Png24Codec(),
                "RGBA 8", new Png32Codec(),
                "RGB 16", new Png48Codec(),
                "RGBA 16", new Png64Codec());
        encoders.forEach((form, encoder) -> {
            assertEquals(form, form(write(encoder, gray)));
            assertArrayEquals(rgba(gray), rgba(read(write(encoder, gray))));
        });
    }

    @Test
    void reducesARichPictureForPng8() {
        Image image = Pictures.waves(Pictures.rgba(60, 60));
        Image back = read(write(new Png8Codec(), image));
        assertTrue(back.hasAlpha());
        assertTrue(Pictures.distance(Layouts.flattened(image, Color.WHITE), Layouts.flattened(back, Color.WHITE)) < 15);
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "PNG"})
    void joinsStripsIntoOneStreamWhateverTheThreads(Interlace interlace) throws IOException {
        Supplier<Image> image = () -> Pictures.waves(Pictures.rgb(500, 700)).with(Keys.INTERLACE, interlace);
        byte[] alone = new Job(Limits.DEFAULT, 1).run(() -> write(image.get()));
        // With this little memory a plain picture streams instead of being stored.
        byte[] together = new Job(new Limits(1000, 1 << 20, 4 << 20), 3).run(() -> write(image.get()));
        assertArrayEquals(alone, together);
        assertTrue(scanlines(alone).length > 500 * 700 * 3);
        assertArrayEquals(
                Pictures.bytes(image.get()),
                ImageIO.read(new ByteArrayInputStream(alone)).getRaster().getPixels(0, 0, 500, 700, (int[]) null));
    }

    @Test
    void takesTheFilterAndTheEffortFromTheQuality() throws IOException {
        Image image = Pictures.waves(Pictures.rgb(100, 100));
        for (int filter = 1; filter <= 4; filter++) {
            assertEquals(filter, scanlines(write(image.with(Keys.QUALITY, 70 + filter)))[301]);
        }
        assertTrue(write(image.with(Keys.QUALITY, 95)).length < write(image.with(Keys.QUALITY, 15)).length);
        assertTrue(write(image.with(Keys.COMPRESSION, Compression.NONE)).length > 100 * 301);
    }

    @Test
    void carriesMetadataThroughAFile() {
        Image back = read(write(Pictures.waves(Pictures.rgb(40, 30))
                .with(Keys.PAGE, new Region(50, 60, -1, 2))
                .with(Keys.DENSITY, new Density(254, 127))
                .with(Keys.UNITS, Units.PIXELS_PER_INCH)
                .with(Keys.ORIENTATION, Orientation.values()[6])
                .with(Keys.BACKGROUND, Color.rgb(0.2, 0.4, 1))
                .withProfile(Profiles.ICC, new byte[] {1})
                .withProfile(Profiles.XMP, new byte[] {2})
                .withProfile(Profiles.PHOTOSHOP, new byte[900])
                .withProperty("comment", "plain")
                .withProperty("label", "☃".repeat(500))));
        assertEquals(new Region(50, 60, -1, 2), back.page());
        assertEquals(new Density(100, 50), back.find(Keys.DENSITY));
        assertEquals(Units.PIXELS_PER_CENTIMETER, back.get(Keys.UNITS));
        assertEquals(Orientation.values()[6], back.get(Keys.ORIENTATION));
        assertEquals(Color.rgb(0.2, 0.4, 1), back.get(Keys.BACKGROUND));
        assertArrayEquals(new byte[] {1}, back.profile(Profiles.ICC));
        assertArrayEquals(new byte[] {2}, back.profile(Profiles.XMP));
        assertArrayEquals(new byte[900], back.profile(Profiles.PHOTOSHOP));
        assertEquals("plain", back.property("comment"));
        assertEquals("☃".repeat(500), back.property("label"));
    }

    @Test
    void writesNothingButThePictureOfABareImage() {
        assertEquals(
                Set.of("IHDR", "IDAT", "IEND"),
                chunks(write(Pictures.waves(Pictures.rgb(40, 30)))).keySet());
    }

    @Test
    void warnsOfANameThatPngCannotHold() {
        assertEquals(
                310,
                Pictures.warnings(() -> write(stripes(2).withProperty("☃", "snow")))
                        .code());
    }
}
