package org.polymagick.internal.operator.analysis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.kernel.fourier.FourierScaling;
import org.polymagick.internal.kernel.fourier.SpectrumImages;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.ComplexOperator;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

class FourierTest {
    private static Image number(double value) {
        return Pictures.of(Pictures.gray(1, 1).withType(SampleType.FLOAT), (x, y, c) -> value);
    }

    private static Image wave() {
        Shape shape = Pictures.gray(8, 8).withType(SampleType.FLOAT);
        return Pictures.of(shape, (x, y, c) -> 0.5 + 0.4 * Math.sin(2 * Math.PI * (2 * x + y) / 8));
    }

    @Test
    void aSineWaveIsTwoSpikesAroundTheMean() {
        List<Image> spectrum = new ForwardFourierTransform(true).apply(List.of(wave()));
        float[] expected = new float[64];
        expected[4 * 8 + 4] = 0.5f;
        expected[5 * 8 + 6] = 0.2f;
        expected[3 * 8 + 2] = 0.2f;
        assertArrayEquals(expected, Pictures.samples(spectrum.get(0)), 1e-6f);
        assertEquals(0.25, Pictures.samples(spectrum.get(1))[5 * 8 + 6], 1e-6);
        assertEquals(0.75, Pictures.samples(spectrum.get(1))[3 * 8 + 2], 1e-6);
    }

    @Test
    void theScalingCanBeLeftToTheInverse() {
        List<Image> spectrum = new ForwardFourierTransform(false)
                .apply(List.of(wave().with(SpectrumImages.SCALING, FourierScaling.INVERSE)));
        assertEquals(32, Pictures.samples(spectrum.get(0))[4 * 8 + 4], 1e-4);
        assertEquals(
                0,
                Pictures.distance(
                        wave(),
                        new InverseFourierTransform(false).apply(spectrum).get(0)),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({"true,1,1,2,1", "true,45,31,46,3", "false,20,70,70,4"})
    void theInverseGivesThePictureBackOnItsSquare(boolean magnitude, int width, int height, int side, int colors) {
        Image image = Pictures.noise(Pictures.rgba(width, height).withColors(colors), 2);
        List<Image> spectrum = new ForwardFourierTransform(magnitude).apply(List.of(image));
        Image back = new InverseFourierTransform(magnitude).apply(spectrum).get(0);
        assertEquals(new Size(side, side), back.size());
        assertArrayEquals(Pictures.bytes(image), Pictures.bytes(Cropping.cut(back, new Region(width, height, 0, 0))));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aSpikeOnEitherSideAloneMakesAWave(int column) {
        Shape shape = Pictures.gray(5, 3).withType(SampleType.FLOAT);
        Image real = Pictures.of(shape, (x, y, c) -> y != 1 ? 0 : x == 2 ? 0.5 : x == column ? 0.25 : 0);
        Image picture = new InverseFourierTransform(false)
                .apply(List.of(real, Pictures.of(shape, (x, y, c) -> 0)))
                .get(0);
        Image expected = Pictures.of(shape, (x, y, c) -> 0.5 + 0.25 * Math.cos(2 * Math.PI * x / 5));
        assertEquals(0, Pictures.distance(expected, picture), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "ADD,4,2",
        "SUBTRACT,2,6",
        "MULTIPLY,11,-2",
        "DIVIDE,-1,2",
        "CONJUGATE,3,-4",
        "MAGNITUDE_PHASE,5,0.6475836",
        "REAL_IMAGINARY,-3,0"
    })
    void doesComplexArithmetic(ComplexOperator operator, double first, double second) {
        List<Image> result = new ComplexImages(operator).produce(List.of(number(3), number(4), number(1), number(-2)));
        assertEquals(first, Pictures.samples(result.get(0))[0], 1e-6);
        assertEquals(second, Pictures.samples(result.get(1))[0], 1e-6);
    }

    @Test
    void aGreyFilterMultipliesEveryChannelUnclamped() {
        Image colored = Pictures.of(Pictures.rgb(1, 1).withType(SampleType.FLOAT), (x, y, c) -> c);
        List<Image> frames = List.of(colored, number(0), number(-3), number(0));
        assertArrayEquals(
                new float[] {0, -3, -6},
                Pictures.samples(new ComplexImages(ComplexOperator.MULTIPLY)
                        .produce(frames)
                        .get(0)),
                1e-6f);
    }

    @Test
    void refusesFramesThatMakeNoPairs() {
        InverseFourierTransform inverse = new InverseFourierTransform(true);
        assertThrows(IllegalArgumentException.class, () -> inverse.apply(List.of(wave())));
        assertThrows(IllegalArgumentException.class, () -> inverse.apply(List.of(wave(), number(1))));
        assertThrows(
                IllegalArgumentException.class, () -> new ComplexImages(ComplexOperator.ADD).produce(List.of(wave())));
    }
}
