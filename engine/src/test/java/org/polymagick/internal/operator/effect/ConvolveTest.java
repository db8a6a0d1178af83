package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;
import org.polymagick.value.Level;
import org.polymagick.value.VirtualPixel;

class ConvolveTest {
    private static Image convolved(Image image, String kernel, String bias) {
        return new Convolve(null, Channels.DEFAULT, Level.parse(bias), Kernel.parse(kernel)).apply(image);
    }

    @Test
    void aDotBecomesTheKernelWithItsOriginOnTheDot() {
        Image dot = Pictures.ofBytes(Pictures.gray(4, 3), 0, 0, 0, 0, 0, 10, 0, 0, 0, 0, 0, 0);
        assertArrayEquals(
                new int[] {0, 10, 0, 30, 0, 40, 50, 60, 0, 0, 0, 0},
                Pictures.bytes(convolved(dot, "3x2+0+1: 1,-,3 4,5,6", "0")));
        assertArrayEquals(
                new int[] {0, 0, 0, 0, 0, 10, 20, 0, 0, 30, 40, 0},
                Pictures.bytes(
                        new Convolve(new double[] {1, 2, 3, 4}, Channels.DEFAULT, new Level(0), null).apply(dot)));
    }

    @Test
    void aSeparableKernelGivesWhatItsCellsSay() {
        Image dot = Pictures.of(Pictures.gray(5, 5), (x, y, c) -> x == 2 && y == 2 ? 1 / 255.0 : 0);
        int[] cells =
                IntStream.range(0, 25).map(i -> (i % 5 + 1) * (2 * (i / 5) + 1)).toArray();
        Kernel kernel = Kernel.square(Arrays.stream(cells).asDoubleStream().toArray());
        assertArrayEquals(cells, Pictures.bytes(convolved(dot, kernel.toString(), "0")));
    }

    @ParameterizedTest
    @CsvSource({"'3x1: 1,0,-1', 71", "'3x1: 1,1,1', 111", "'3x1: .1,.1,.1', 57", "'1: 0', 51", "'1: -1', 31"})
    void anOpaqueAlphaChannelChangesNothing(String kernel, int expected) {
        Image ramp = Pictures.ofBytes(Pictures.gray(3, 1), 10, 20, 30);
        assertArrayEquals(new int[] {expected}, Pictures.pixel(convolved(ramp, kernel, "20%"), 1, 0));
        assertArrayEquals(
                new int[] {expected, 255}, Pictures.pixel(convolved(Layouts.withAlpha(ramp), kernel, "20%"), 1, 0));
    }

    @Test
    void aMeanIsWeightedByAlpha() {
        Image image = Pictures.ofBytes(Pictures.gray(2, 1).withAlpha(true), 100, 150, 200, 50);
        assertArrayEquals(new int[] {125, 100}, Pictures.pixel(convolved(image, "2x1: .5,.5", "0"), 1, 0));
    }

    @ParameterizedTest
    @CsvSource({"EDGE, 10", "TILE, 30", "WHITE, 255"})
    void edgesFollowTheVirtualPixel(VirtualPixel edges, int expected) {
        Image ramp = Pictures.ofBytes(Pictures.gray(3, 1), 10, 20, 30).with(Sampling.VIRTUAL_PIXEL, edges);
        assertArrayEquals(new int[] {expected, 10, 20}, Pictures.bytes(convolved(ramp, "3x1: 0,0,1", "0")));
    }

    @Test
    void exactlyOneKernelIsNeeded() {
        Image image = Pictures.waves(Pictures.gray(2, 2));
        Level none = new Level(0);
        assertThrows(
                IllegalArgumentException.class, () -> new Convolve(null, Channels.DEFAULT, none, null).apply(image));
        assertThrows(
                IllegalArgumentException.class,
                () -> new Convolve(new double[] {1}, Channels.DEFAULT, none, Kernel.square(1)).apply(image));
    }
}
