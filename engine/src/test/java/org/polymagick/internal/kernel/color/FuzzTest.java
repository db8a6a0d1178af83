package org.polymagick.internal.kernel.color;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Level;

class FuzzTest {
    private static boolean matches(double fuzz, Shape layout, float[] pixel, float... target) {
        float[][] row = layout.newRow();
        for (int c = 0; c < pixel.length; c++) {
            row[c][0] = pixel[c];
        }
        return new Fuzz(new Level(fuzz), layout).matches(row, 0, target);
    }

    /** The percentages are the least at which ImageMagick 6.9's {@code -opaque black} paints the colour. */
    @ParameterizedTest
    @CsvSource({"0.2, 0, 1, 12", "0.2, 0.2, 1, 20", "0, 0, 0.8, 20", "0.4, 0, 0.8, 29"})
    void matchesFromTheSameFuzzAsImageMagick(float red, float others, float alpha, int percent) {
        float[] pixel = {red, others, others, alpha};
        assertTrue(matches(percent / 100.0, Pictures.rgba(1, 1), pixel, 0, 0, 0, 1));
        assertFalse(matches((percent - 1) / 100.0, Pictures.rgba(1, 1), pixel, 0, 0, 0, 1));
    }

    @Test
    void withoutFuzzOneStepInOneChannelDiffers() {
        assertFalse(matches(0, Pictures.rgb(1, 1), new float[] {1f / 65535, 0, 0}, 0, 0, 0));
    }

    @Test
    void hiddenColoursAreAlike() {
        assertTrue(matches(0, Pictures.rgba(1, 1), new float[] {1, 0, 0, 0}, 0, 1, 1, 0));
        assertTrue(matches(0, Pictures.rgb(1, 1).withColors(4), new float[] {1, 0, 0, 1}, 0, 1, 1, 1));
    }
}
