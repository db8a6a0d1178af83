package org.polymagick.internal.operator.effect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limits;
import org.polymagick.internal.kernel.noise.Chance;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;

/** What all the effects promise alike. */
class EveryEffectTest {
    private static final List<String> BLURS = List.of(
            "GaussianBlur 0x2",
            "AdaptiveBlur 0x2",
            "MotionBlur 0x3+160",
            "RotationalBlur 40",
            "RotationalBlur 300",
            "SelectiveBlur 0x1+100%",
            "BilateralBlur 4x5+255",
            "Kuwahara 2",
            "WaveletDenoise 10%",
            "Sharpen 0x1",
            "UnsharpMask 0x7",
            "AdaptiveSharpen 0x1");
    private static final List<String> OTHERS = List.of(
            "MeanShift 5x3+30%",
            "Despeckle",
            "Enhance",
            "MedianFilter 3",
            "ReduceNoise 4x7",
            "Mode 5",
            "Edge 3",
            "Emboss 0x1",
            "Charcoal 0x1",
            "OilPaint 2",
            "Sketch 0x2+45",
            "Shade 30x30",
            "Spread 2",
            "AddNoise Poisson",
            "Vignette 0x3",
            "Shadow 80x2",
            "SortPixels",
            "Integral",
            "Kuwahara 0x0",
            "AdaptiveBlur 0x0",
            "AdaptiveSharpen 0x0",
            "Sharpen 0x0",
            "BilateralBlur 3x3+0+0",
            "Emboss 0x0",
            "MeanShift 1x9",
            "Vignette 0x0+999+999",
            "SelectiveBlur 0x0+9%");

    static Stream<String> blurs() {
        return BLURS.stream();
    }

    static Stream<String> effects() {
        return Stream.concat(BLURS.stream(), OTHERS.stream());
    }

    private static Image apply(String call, Image image, Map<String, Object> named) {
        List<String> words = List.of(call.split(" ", -1));
        List<Object> arguments = new ArrayList<>(words.subList(1, words.size()));
        arguments.add(named);
        Operation operation = (Operation) Catalog.operator(words.get(0)).bind(Arguments.of(arguments.toArray()));
        return operation.apply(List.of(image.with(Chance.SEED, 1L))).get(0);
    }

    private static Image apply(String call, Image image) {
        return apply(call, image, Map.of());
    }

    @ParameterizedTest
    @MethodSource("effects")
    void givesNumbersForEveryLayoutAndTheThinnestPictures(String call) {
        for (Shape shape : List.of(
                Pictures.gray(1, 1),
                Pictures.rgba(300, 1),
                Pictures.gray(1, 40).withAlpha(true).computed(),
                Pictures.rgba(5, 4).withColors(4).withType(SampleType.FLOAT))) {
            for (float sample : Pictures.samples(apply(call, Pictures.noise(shape, 1)))) {
                assertTrue(Float.isFinite(sample), shape.toString());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("effects")
    void givesTheSameBitsOnAnyNumberOfThreads(String call) {
        Supplier<float[]> work = () -> Pictures.samples(
                apply(call, Pictures.noise(Pictures.gray(60, 700).withAlpha(true), 2)));
        assertArrayEquals(new Job(Limits.DEFAULT, 1).run(work), new Job(Limits.DEFAULT, 4).run(work));
    }

    @ParameterizedTest
    @MethodSource("blurs")
    void hiddenColourLeavesNoFringe(String call) {
        Image redOnHiddenGreen =
                Pictures.of(Pictures.rgba(16, 16), (x, y, c) -> (x < 8 ? c == 0 || c == 3 : c == 1) ? 1 : 0);
        int[] pixels = Pictures.bytes(apply(call, redOnHiddenGreen));
        for (int i = 0; i < pixels.length; i += 4) {
            assertEquals(0, pixels[i + 1] * pixels[i + 3]);
        }
    }

    @ParameterizedTest
    @MethodSource("blurs")
    void changesOnlyTheNamedChannel(String call) {
        Image image = Pictures.noise(Pictures.rgb(16, 16), 3);
        Grid before = new Grid(image);
        Grid after = new Grid(apply(call, image));
        Grid.assertFollows(
                (x, y, c) -> (c == 1 ? after : before).at(x, y, c), apply(call, image, Map.of("channel", "Green")), 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sharpen 0x-1",
                "GaussianBlur 0x2%",
                "MotionBlur 0x1+2+3",
                "RotationalBlur 400",
                "SelectiveBlur 0x1-5",
                "Kuwahara -1",
                "BilateralBlur 3x3-1",
                "MeanShift 3x3-9",
                "WaveletDenoise 5%x2",
                "Mode -3",
                "UnsharpMask 0x1+1-1",
                "UnsharpMask 0x2%",
                "Shadow -5",
                "Shadow 80x1+1e12+0",
                "Shade 1x2+3"
            })
    void senselessNumbersAreRefusedAtOnce(String call) {
        assertThrows(IllegalArgumentException.class, () -> apply(call, Pictures.waves(Pictures.gray(2, 2))));
    }
}
