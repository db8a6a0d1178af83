package org.polymagick.internal.codec.webp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.webp.WebpFiles.lossless;
import static org.polymagick.internal.codec.webp.WebpFiles.read;
import static org.polymagick.internal.codec.webp.WebpFiles.scene;
import static org.polymagick.internal.codec.webp.WebpFiles.seen;
import static org.polymagick.internal.codec.webp.WebpFiles.write;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.Magick;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Compression;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

class WebpLosslessTest {
    private static final Image PHOTO = scene(Pictures.rgb(150, 100));

    private static String kindOf(Image image) {
        return WebpFiles.names(write(image)).get(0).trim();
    }

    @Property(tries = 120, seed = "2")
    void anyPictureComesBackExactly(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Shape shape = Pictures.rgb(1 + random.nextInt(1 << random.nextInt(8)), 1 + random.nextInt(70))
                .withAlpha(random.nextBoolean());
        Image image =
                switch (random.nextInt(4)) {
                    case 0 -> Pictures.noise(shape, seed);
                    case 1 -> scene(shape);
                    default -> WebpFiles.mosaic(shape, 1 + random.nextInt(1 << random.nextInt(11)), seed);
                };
        assertArrayEquals(seen(image), seen(read(write(lossless(image).with(WebpSettings.METHOD, random.nextInt(7))))));
    }

    @Test
    void copiesWorkPastTheDecodersWindowOnAnyNumberOfThreads() {
        Image image = lossless(Pictures.of(
                        Pictures.gray(1501, 1500), (x, y, c) -> ((x * x + y % 150 * 77) % 251 + y / 700) / 255.0))
                .with(WebpSettings.METHOD, 1);
        byte[] file = new Job(Limits.DEFAULT, 1).run(() -> write(image));
        assertArrayEquals(file, new Job(Limits.DEFAULT, 3).run(() -> write(image)));
        assertEquals(0, Pictures.distance(Layouts.inSpace(image, Colorspace.SRGB), read(file)));
    }

    @Test
    void itIsSmallerThanPng() {
        for (Image image : List.of(PHOTO, scene(Pictures.rgba(90, 70)), WebpFiles.mosaic(PHOTO.shape(), 9, 1))) {
            byte[] png =
                    new Saver(List.of(image.with(Keys.FORMAT, "PNG"))).blobs().get(0);
            assertTrue(write(lossless(image)).length < png.length);
        }
    }

    @Test
    void hiddenColoursAreKeptOnlyIfExact() {
        Image image = lossless(Pictures.ofBytes(Pictures.rgba(2, 1), 1, 2, 3, 0, 4, 5, 6, 7));
        assertArrayEquals(new int[] {0, 0, 0, 0, 4, 5, 6, 7}, Pictures.bytes(read(write(image))));
        assertArrayEquals(Pictures.bytes(image), Pictures.bytes(read(write(image.with(WebpSettings.EXACT, true)))));
    }

    @ParameterizedTest
    @CsvSource({"80, 1", "60, 2", "40, 4", "0, 16"})
    void nearLosslessIsSmallerAndWithinItsBound(int level, int bound) {
        Image image = Pictures.noise(Pictures.rgb(60, 60), 1);
        byte[] file = write(image.with(WebpSettings.NEAR_LOSSLESS, level));
        int[] before = Pictures.bytes(image);
        int[] after = Pictures.bytes(read(file));
        assertEquals(
                bound,
                IntStream.range(0, before.length)
                        .map(i -> Math.abs(before[i] - after[i]))
                        .max()
                        .orElseThrow());
        assertTrue(file.length < write(lossless(image)).length);
    }

    @Test
    void theMostSpecificSettingChoosesLossless() {
        assertEquals("VP8", kindOf(PHOTO.with(Keys.QUALITY, 99)));
        assertEquals("VP8L", kindOf(lossless(PHOTO)));
        assertEquals("VP8", kindOf(lossless(PHOTO).with(WebpSettings.LOSSLESS, false)));
        assertEquals("VP8L", kindOf(PHOTO.with(Keys.QUALITY, 50).with(WebpSettings.LOSSLESS, true)));
        assertEquals("VP8L", kindOf(PHOTO.with(Keys.COMPRESSION, Compression.LOSSLESS)));
        assertEquals("VP8", kindOf(lossless(PHOTO).with(Keys.COMPRESSION, Compression.JPEG)));
    }

    @Test
    void aLosslessFileStaysLosslessUnlessAQualityIsGiven() {
        Image reread = read(write(lossless(PHOTO)));
        assertEquals("VP8L", kindOf(reread));
        assertEquals("VP8", kindOf(reread.with(Keys.QUALITY, 80)));
    }

    @Test
    void settingsThatCannotWorkAreRefused() {
        Image contrary = PHOTO.with(WebpSettings.NEAR_LOSSLESS, 60).with(WebpSettings.LOSSLESS, false);
        assertEquals(
                410,
                assertThrows(MagickException.class, () -> write(contrary))
                        .status()
                        .code());
        assertEquals(410, Magick.open("xc:red").Set("webp:method", 7).code());
        Status unknown = Magick.open("xc:red").Set("webp:sns-strength", 50);
        assertTrue(unknown.code() == 310 && unknown.message().contains("has no effect"), unknown.toString());
    }
}
