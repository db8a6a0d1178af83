package org.polymagick.internal.kernel.tone;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Channels;

class ToneTest {
    private static final List<Curve> CURVES = List.of(
            Curve.of(v -> 1 - v), Curve.of(v -> Math.pow(v, 2.2)), Curve.of(v -> 1.7 * v - 0.1), Curve.of(Math::sqrt));

    private static Image chain(Image image, List<Curve> curves) {
        Image result = image;
        for (Curve curve : curves) {
            result = Tone.apply(result, Channels.DEFAULT, curve);
        }
        return result;
    }

    @ParameterizedTest
    @CsvSource({"BYTE, 40", "SHORT, 40", "SHORT, 600"})
    void aChainGivesTheBitsOfItsStepsOneByOne(SampleType type, int side) {
        Image image = Pictures.noise(Pictures.gray(side, side).withType(type), 1);
        float[] expected = Pictures.samples(image);
        for (Curve curve : CURVES) {
            curve.apply(expected, expected.length);
            Samples.round(expected, expected.length, SampleType.SHORT);
        }
        assertArrayEquals(expected, Pictures.samples(chain(image, CURVES)));
    }

    @Test
    void aChainOnBytesRunsEachCurveOverTheLevelsAlone() {
        AtomicInteger seen = new AtomicInteger();
        Curve counting = (samples, count) -> seen.addAndGet(count);
        Pictures.samples(
                chain(Pictures.noise(Pictures.rgb(300, 300), 1), List.of(CURVES.get(1), counting, CURVES.get(3))));
        assertEquals(256, seen.get());
    }

    @Test
    void samplesStayBytesOnlyIfThatLosesNothing() {
        Image image = Pictures.waves(Pictures.rgb(4, 4));
        assertEquals(SampleType.BYTE, chain(image, CURVES.subList(0, 1)).shape().type());
        assertEquals(
                SampleType.SHORT, chain(image, CURVES.subList(0, 2)).shape().type());
    }

    @Test
    void floatsAreNotClamped() {
        Image bright = Pictures.of(Pictures.gray(1, 1).withType(SampleType.FLOAT), (x, y, c) -> 3);
        assertArrayEquals(new float[] {-2}, Pictures.samples(chain(bright, CURVES.subList(0, 1))));
    }

    @Test
    void eachChannelMayHaveItsOwnCurve() {
        Image image = Pictures.ofBytes(Pictures.rgba(1, 1), 10, 10, 10, 10);
        Image result = Tone.byChannel(image, Channels.parse("GBA"), c -> Curve.of(v -> v * (c + 1)));
        assertArrayEquals(new int[] {10, 20, 30, 40}, Pictures.bytes(result));
    }
}
