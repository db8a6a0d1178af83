package org.polymagick.internal.kernel.histogram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.testing.Pictures;

class LevelCountsTest {
    @Test
    void everyPixelOfATallImageIsCountedOnce() {
        Image ramp = Pictures.of(Pictures.rgb(256, 900), (x, y, c) -> c == 0 ? x / 255.0 : 0.2);
        List<LevelCounts> counts = LevelCounts.of(ramp.pixels());
        assertEquals(900, counts.get(0).count(17));
        assertEquals(256 * 900, counts.get(2).count(51));
        assertEquals(0.5, counts.get(0).mean(), 1e-9);
        assertArrayEquals(new long[] {128 * 900, 128 * 900}, counts.get(0).inBins(2));
    }

    @Test
    void ranksSetWholePixelsAside() {
        LevelCounts counts = LevelCounts.of(
                        Pictures.ofBytes(Pictures.gray(4, 1), 10, 20, 30, 40).pixels())
                .get(0);
        assertEquals(Samples.ofByte(10), counts.least());
        assertEquals(Samples.ofByte(20), counts.fromBelow(1.5));
        assertEquals(Samples.ofByte(20), counts.fromAbove(2));
    }

    @Test
    void floatsKeepTheirTrueRange() {
        Image wide = Pictures.of(Pictures.gray(2, 1).withType(SampleType.FLOAT), (x, y, c) -> 5 * x - 2);
        LevelCounts counts = LevelCounts.of(wide.pixels()).get(0);
        assertEquals(-2, counts.least());
        assertEquals(3, counts.greatest());
    }
}
