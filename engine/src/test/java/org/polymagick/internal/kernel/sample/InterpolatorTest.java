package org.polymagick.internal.kernel.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Interpolation;

class InterpolatorTest {
    private static float[] at(Image image, Interpolation method, double x, double y) {
        float[] samples = new float[image.shape().channels()];
        new Interpolator(Surround.of(image), image.pixels().raster(), method).sample(x, y, samples);
        return samples;
    }

    /** The values are those of ImageMagick 6.9's {@code fx}. */
    @ParameterizedTest
    @CsvSource({
        "BILINEAR,   143.7,   143.4",
        "INTEGER,    168,     168",
        "NEAREST,    168,     127",
        "AVERAGE,    137.5,   137.5",
        "AVERAGE9,   103.778, 119.667",
        "AVERAGE16,  110.5,   110.5",
        "BLEND,      115.5,   159.5",
        "MESH,       149.3,   148.2",
        "CATROM,     158.5,   152.719",
        "SPLINE,     133.032, 136.232",
        "BACKGROUND, 255,     255"
    })
    void interpolatesAsImageMagickDoes(Interpolation method, double first, double second) {
        Image image = Pictures.ofBytes(
                Pictures.gray(4, 4), 11, 48, 159, 88, 91, 168, 63, 32, 75, 192, 127, 136, 219, 120, 95, 144);
        assertEquals(first, 255 * at(image, method, 1.3, 1.2)[0], 0.01);
        assertEquals(second, 255 * at(image, method, 1.6, 1.8)[0], 0.01);
    }

    @Test
    void aHiddenColourDoesNotLeak() {
        Image image = Pictures.ofBytes(Pictures.rgba(2, 1), 255, 0, 0, 255, 0, 255, 0, 0);
        assertArrayEquals(new float[] {1, 0, 0, 0.25f}, at(image, Interpolation.BILINEAR, 0.75, 0), 1e-6f);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e300, -1e300, Double.NaN, Double.POSITIVE_INFINITY})
    void anyPlaceHasAColour(double place) {
        Image image = Pictures.ofBytes(Pictures.gray(1, 1), 51);
        assertEquals(0.2, at(image, Interpolation.CATROM, place, place)[0], 1e-6);
    }
}
