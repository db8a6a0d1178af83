package org.polymagick.internal.codec.webp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.webp.WebpFiles.read;
import static org.polymagick.internal.codec.webp.WebpFiles.scene;
import static org.polymagick.internal.codec.webp.WebpFiles.write;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.MagickException;

class WebpLossyTest {
    private static final Image PHOTO = scene(Pictures.rgb(150, 100));
    private static final Image CUTOUT = scene(Pictures.rgba(90, 70));

    private static double error(Image image) {
        return Pictures.distance(image, read(write(image)));
    }

    private static int[] alphaOf(Image image) {
        int[] bytes = Pictures.bytes(image);
        return IntStream.range(0, bytes.length / 4).map(i -> bytes[4 * i + 3]).toArray();
    }

    @Test
    void aHigherQualityGivesALargerAndTruerFile() {
        int size = 0;
        double error = Double.MAX_VALUE;
        for (int quality : new int[] {0, 25, 50, 75, 90, 99}) {
            Image image = PHOTO.with(Keys.QUALITY, quality);
            assertTrue(write(image).length > size && error(image) < error, "at quality " + quality);
            size = write(image).length;
            error = error(image);
        }
        assertTrue(error < 1.5, "an error of " + error);
    }

    @Test
    void aPlainPictureIsOneChunkAtQuality75() {
        assertEquals(List.of("VP8 "), WebpFiles.names(write(PHOTO)));
        assertArrayEquals(write(PHOTO.with(Keys.QUALITY, 75)), write(PHOTO));
    }

    @Test
    void moreEffortGivesASmallerFile() {
        assertTrue(write(PHOTO.with(WebpSettings.METHOD, 6)).length
                < 0.9 * write(PHOTO.with(WebpSettings.METHOD, 0)).length);
    }

    @Property(tries = 40, seed = "1")
    void aFlatColourOfAnySizeStaysThatColour(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] color = random.ints(3, 0, 256).toArray();
        Shape shape = Pictures.rgb(1 + random.nextInt(40), 1 + random.nextInt(40));
        assertEquals(0, error(Pictures.of(shape, (x, y, c) -> color[c] / 255.0).with(Keys.QUALITY, 95)), 2);
    }

    @Test
    void theLongestSideIs16383() {
        assertEquals(16_383, read(write(scene(Pictures.rgb(16_383, 1)))).width());
        MagickException error = assertThrows(MagickException.class, () -> write(scene(Pictures.rgb(1, 16_384))));
        assertEquals(400, error.status().code());
        assertTrue(error.getMessage().contains("1x16384: its sides end at 16383"), error.getMessage());
    }

    @Test
    void theLoopFilterLessensTheErrorOfACoarsePicture() {
        Image coarse = Pictures.waves(Pictures.rgb(96, 96)).with(Keys.QUALITY, 10);
        assertTrue(error(coarse) < error(coarse.with(WebpSettings.FILTER_STRENGTH, 0)));
    }

    @Test
    void theFilterSettingsChangeThePixelsAndPartitionsOnlyTheFile() {
        int[] usual = Pictures.bytes(read(write(PHOTO)));
        assertFalse(Arrays.equals(usual, Pictures.bytes(read(write(PHOTO.with(WebpSettings.FILTER_TYPE, 0))))));
        assertFalse(Arrays.equals(usual, Pictures.bytes(read(write(PHOTO.with(WebpSettings.FILTER_SHARPNESS, 7))))));
        byte[] parted = write(PHOTO.with(WebpSettings.PARTITIONS, 3));
        assertArrayEquals(usual, Pictures.bytes(read(parted)));
        assertTrue(parted.length >= write(PHOTO).length + 7 * 3, "seven more sizes");
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "1, 1", "1, 2"})
    void alphaIsExact(int compression, int filtering) {
        byte[] file = write(
                CUTOUT.with(WebpSettings.ALPHA_COMPRESSION, compression).with(WebpSettings.ALPHA_FILTERING, filtering));
        assertArrayEquals(alphaOf(CUTOUT), alphaOf(read(file)));
        assertEquals(compression == 0, WebpFiles.chunks(file).get(1).body().limit() == 1 + 90 * 70);
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "50, 12", "70, 16"})
    void aLowerAlphaQualityKeepsFewerLevelsWithBothEnds(int quality, int levels) {
        int[] kept = IntStream.of(alphaOf(read(write(CUTOUT.with(WebpSettings.ALPHA_QUALITY, quality)))))
                .distinct()
                .sorted()
                .toArray();
        assertArrayEquals(new int[] {levels, 0, 255}, new int[] {kept.length, kept[0], kept[kept.length - 1]});
    }

    @Test
    void opaqueAlphaIsLeftOut() {
        assertArrayEquals(write(PHOTO), write(Layouts.withAlpha(PHOTO)));
    }

    @Test
    void aHiddenColourNeitherBleedsNorSurvivesUnlessExact() {
        double[][] redAndHiddenGreen = {{1, 0, 0, 1}, {0, 1, 0, 0}};
        Image image = Pictures.of(Pictures.rgba(48, 16), (x, y, c) -> redAndHiddenGreen[x < 21 ? 0 : 1][c]);
        assertEquals(0, Pictures.pixel(read(write(image)), 20, 8)[1], 6);
        assertEquals(255, Pictures.pixel(read(write(image.with(WebpSettings.EXACT, true))), 40, 8)[1], 6);
    }

    @Test
    void theBytesDoNotDependOnTheThreads() {
        Image image = scene(Pictures.rgb(300, 700));
        assertArrayEquals(
                new Job(Limits.DEFAULT, 1).run(() -> write(image)), new Job(Limits.DEFAULT, 4).run(() -> write(image)));
    }
}
