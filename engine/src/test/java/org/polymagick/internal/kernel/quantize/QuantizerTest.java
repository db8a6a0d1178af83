package org.polymagick.internal.kernel.quantize;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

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
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.DitherMethod;

class QuantizerTest {
    private static Palette palette(int most, Image... images) {
        return Quantizer.palette(
                Arrays.stream(images).map(Image::pixels).toList(),
                most,
                images[0].shape().type());
    }

    private static Image remapped(Image image, Palette palette, boolean dither) {
        return Image.of(
                new Remapping(image.pixels(), palette, dither ? DitherMethod.FLOYD_STEINBERG : DitherMethod.NONE)
                        .pixels());
    }

    @Test
    void keepsColoursThatFitToSixteenBits() {
        Image image = Pictures.noise(Pictures.rgba(30, 20).withType(SampleType.SHORT), 1);
        Remapping remapping = Remapping.reducing(image.pixels(), 600, SampleType.SHORT, DitherMethod.FLOYD_STEINBERG);
        assertArrayEquals(Pictures.samples(image), Pictures.samples(Image.of(remapping.pixels())));
    }

    @Test
    void findsTheMeansOfClustersAcrossPictures() {
        Palette palette = palette(
                2, Pictures.ofBytes(Pictures.gray(3, 1), 10, 10, 40), Pictures.ofBytes(Pictures.gray(2, 1), 200, 220));
        assertEquals(Set.of(Color.parse("gray(20)"), Color.parse("gray(210)")), Set.copyOf(palette.toColors()));
    }

    /** Cutting a uniform cube into k x k x k cells leaves an error of the cell's side over the root of 12. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4, 8})
    void doesAsWellAsAGridOnUniformNoise(int cells) {
        Image image = Pictures.noise(Pictures.rgb(300, 200), 2);
        Palette palette = palette(cells * cells * cells, image);
        assertEquals(cells * cells * cells, palette.size());
        assertTrue(Pictures.distance(image, remapped(image, palette, false)) < 1.03 * 256 / cells / Math.sqrt(12));
    }

    @Test
    void keepsTransparentAndOpaquePixelsSo() {
        Image image = Pictures.of(Pictures.rgba(40, 40), (x, y, c) -> c == 3 ? x % 2 : (x + c * y) % 40 / 39.0);
        int[] result = Pictures.bytes(remapped(image, palette(2, image), true));
        for (int i = 0; i < 40 * 40; i++) {
            assertEquals(255 * (i % 2), result[4 * i + 3]);
        }
    }

    @Test
    void dithersGreyIntoAboutThatShareOfWhite() {
        Image gray = Pictures.of(Pictures.gray(64, 64), (x, y, c) -> 0.4);
        Palette blackAndWhite = Palette.of(List.of(Color.BLACK, Color.WHITE));
        assertEquals(
                102,
                Arrays.stream(Pictures.bytes(remapped(gray, blackAndWhite, true)))
                        .average()
                        .orElseThrow(),
                5);
        assertEquals(
                0,
                Arrays.stream(Pictures.bytes(remapped(gray, blackAndWhite, false)))
                        .sum());
    }

    @Test
    void givesAGreyPictureTheColoursOfThePalette() {
        Image result =
                remapped(Pictures.ofBytes(Pictures.gray(1, 1), 90), Palette.of(List.of(Color.rgb(1, 0, 0))), false);
        assertArrayEquals(new int[] {255, 0, 0}, Pictures.bytes(result));
    }

    @Test
    void refusesAnEmptyPalette() {
        assertThrows(IllegalArgumentException.class, () -> palette(0, Pictures.waves(Pictures.rgb(2, 2))));
    }

    @Property(tries = 30, seed = "5")
    void findsWhatASearchOfEveryColourFinds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long opaque = random.nextBoolean() ? Rgba.of(0, 0, 0, 0xFFFF) : 0;
        float[] points = Points.of(Palette.of(random.longs(1 + random.nextInt(300))
                .map(color -> color | opaque)
                .toArray()));
        NearestPoint nearest = new NearestPoint(points);
        float[] query = new float[4];
        for (int i = 0; i < 100; i++) {
            Points.set(random.nextLong() | opaque, query, 0);
            double least = IntStream.range(0, points.length / 4)
                    .mapToDouble(p -> distance(points, p, query))
                    .min()
                    .orElseThrow();
            assertEquals(least, distance(points, nearest.to(query, 0), query), 1e-6);
        }
    }

    private static double distance(float[] points, int index, float[] query) {
        return IntStream.range(0, 4)
                .mapToDouble(axis -> Math.pow(points[4 * index + axis] - query[axis], 2))
                .sum();
    }
}
