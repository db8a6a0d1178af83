package org.polymagick.internal.kernel.distort;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Region;
import org.polymagick.value.VirtualPixel;

class ResamplerTest {
    private static Image resample(Image image, VirtualPixel outside, Mapping mapping, int width, int height) {
        return Resampler.resample(
                Surround.visible(image, outside), mapping, new Region(width, height, 0, 0), RadialFilter.ROBIDOUX);
    }

    @Test
    void aPointSpreadsAsInImageMagick() {
        Image point = Pictures.of(Pictures.gray(3, 3), (x, y, c) -> x == 1 && y == 1 ? 1 : 0);
        Image same = resample(point, VirtualPixel.BLACK, Affine.rotation(0), 3, 3);
        assertArrayEquals(new int[] {0, 16, 0, 16, 223, 16, 0, 16, 0}, Pictures.bytes(same));
    }

    /** A symmetric filter gives a ramp's value at its centre. The scales reach the disc, the ellipse and the probes. */
    @ParameterizedTest
    @CsvSource({"0.4, 0.4, 1", "1, 1, 3", "1, 1, 4", "3, 0.5, 3", "7, 2, 4", "45, 40, 1"})
    void aRampKeepsItsValues(double across, double down, int colors) {
        Shape shape = new Shape(500, 500, colors, false, SampleType.SHORT);
        Image ramp = Pictures.of(shape, (x, y, c) -> (x + 0.5 + c * (y + 0.5)) / 2000);
        Affine map = new Affine(0.8 * across, -0.6 * down, 0, 0.6 * across, 0.8 * down, 0).taking(2, 2, 250, 250);
        Image expected = Pictures.of(
                shape.withSize(4, 4),
                (x, y, c) -> (map.xx() * (x + 0.5)
                                + map.xy() * (y + 0.5)
                                + map.dx()
                                + c * (map.yx() * (x + 0.5) + map.yy() * (y + 0.5) + map.dy()))
                        / 2000);
        assertEquals(0, Pictures.distance(expected, resample(ramp, VirtualPixel.EDGE, map, 4, 4)), 0.03);
    }

    @Test
    void shrinkingAveragesOnlyAlongTheShrunkenAxis() {
        Image rows = Pictures.of(Pictures.gray(64, 64), (x, y, c) -> y % 2);
        Image squat = resample(rows, VirtualPixel.TILE, new Affine(1, 0, 0, 0, 5, 0), 8, 8);
        Image narrow = resample(rows, VirtualPixel.TILE, new Affine(5, 0, 0, 0, 1, 0), 8, 8);
        assertEquals(127.5, Pictures.pixel(squat, 3, 3)[0], 2);
        assertTrue(Pictures.pixel(narrow, 3, 3)[0] > 240 && Pictures.pixel(narrow, 3, 4)[0] < 15);
    }

    @Test
    void hiddenColoursLeaveNoFringe() {
        Image disc = Pictures.of(Pictures.rgba(40, 40), (x, y, c) -> {
            boolean inside = Math.hypot(x - 20, y - 20) < 12;
            return c == 2 ? 0 : inside == (c != 1) ? 1 : 0;
        });
        int[] turned =
                Pictures.bytes(Resampler.transformed(disc.with(Keys.BACKGROUND, Color.NONE), Affine.rotation(20)));
        for (int i = 0; i < turned.length; i += 4) {
            assertTrue(turned[i + 3] == 0 || (turned[i] == 255 && turned[i + 1] == 0));
        }
    }

    @Test
    void aPixelWithNoSourceGetsTheMatteColour() {
        Image black = Pictures.of(Pictures.gray(4, 4), (x, y, c) -> 0);
        Mapping horizon = (x, y, footprint) -> {
            footprint.at(x < 1 ? Double.NaN : Double.POSITIVE_INFINITY, -1e300);
            footprint.slopes(1e200, 0, Double.NaN, x);
        };
        assertArrayEquals(new int[] {0xBD, 0}, Pictures.bytes(resample(black, VirtualPixel.MIRROR, horizon, 2, 1)));
    }

    @Test
    void neitherThreadsNorASmallCacheChangeTheResult() {
        Image image = Pictures.noise(Pictures.rgba(700, 200), 3);
        Supplier<float[]> turn = () -> Pictures.samples(Resampler.transformed(image, Affine.rotation(33)));
        assertArrayEquals(
                new Job(Limits.DEFAULT, 1).run(turn), new Job(new Limits(1000, 1 << 20, 1 << 20), 3).run(turn));
    }
}
