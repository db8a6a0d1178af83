package org.polymagick.internal.operator.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.operator.sequence.Animations.call;
import static org.polymagick.internal.operator.sequence.Animations.gray;
import static org.polymagick.internal.operator.sequence.Animations.solid;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Evaluation;
import org.polymagick.value.Gravity;
import org.polymagick.value.Size;

class JoiningTest {
    private static int[] bytes(List<Image> frames, String name, Object... parameters) {
        return Pictures.bytes(call(frames, name, parameters).get(0));
    }

    @Test
    void appendAlignsByGravityOnTheBackground() {
        List<Image> frames = List.of(gray(2, 1, 1, 2), gray(1, 1, 3).with(Keys.GRAVITY, Gravity.EAST));
        assertArrayEquals(new int[] {1, 2, 255, 3}, bytes(frames, "Append"));
        assertArrayEquals(new int[] {1, 2, 3}, bytes(frames, "Append", "stack", false));
    }

    @Test
    void appendKeepsColourAndTransparencyAfterAGreyFrame() {
        assertArrayEquals(
                new int[] {7, 7, 7, 255, 255, 0, 0, 51},
                bytes(List.of(gray(1, 1, 7), solid(1, 1, "#ff000033")), "Append"));
    }

    @Test
    void appendsAThousandFramesEitherWay() {
        List<Image> frames = IntStream.range(0, 1000)
                .mapToObj(i -> Pictures.of(Pictures.gray(20, 20), (x, y, c) -> i % 256 / 255f))
                .toList();
        assertArrayEquals(
                new int[] {700 % 256}, Pictures.pixel(call(frames, "Append").get(0), 3, 14_005));
        assertArrayEquals(
                new int[] {700 % 256},
                Pictures.pixel(call(frames, "Append", "stack", false).get(0), 14_005, 3));
    }

    @Test
    void iconsFromSeveralFilesDoNotPlayOverEachOther() {
        List<Image> icons = List.of(
                solid(1, 1, "red").with(Keys.DELAY, 5).with(Keys.FILENAME, "a.gif"),
                solid(1, 1, "none").with(Keys.FILENAME, "b.gif"));
        assertEquals(0, bytes(icons, "Append")[7]);
    }

    @Test
    void smushClosesTransparentGaps() {
        Shape shape = Pictures.gray(2, 1).withAlpha(true);
        List<Image> frames = List.of(Pictures.ofBytes(shape, 1, 255, 0, 0), Pictures.ofBytes(shape, 0, 0, 2, 255));
        assertArrayEquals(new int[] {1, 2}, bytes(frames, "Smush", "stack", false));
        assertArrayEquals(new int[] {1, 255, 2}, bytes(frames, "Smush", "stack", false, "offset", 1));
    }

    @ParameterizedTest
    @CsvSource({
        "Mean,50",
        "Median,40",
        "Min,10",
        "Max,100",
        "Add,150",
        "Subtract,70",
        "Multiply,1",
        "RMS,62",
        "Or,110",
        "Xor,70",
        "And,0",
        "Set,100"
    })
    void evaluatesSampleBySample(String operator, int expected) {
        assertArrayEquals(
                new int[] {expected},
                bytes(
                        List.of(gray(1, 1, 100), gray(1, 1, 40), gray(1, 1, 10)),
                        "EvaluateImages",
                        "operator",
                        operator));
    }

    @ParameterizedTest
    @EnumSource(Evaluation.class)
    void everyEvaluationKeepsOpaqueFramesOpaque(Evaluation operator) {
        Image frame = Pictures.ofBytes(Pictures.rgba(1, 1), 0, 90, 255, 255);
        assertEquals(255, bytes(List.of(frame, frame), "EvaluateImages", "operator", operator.keyword())[3]);
    }

    @Test
    void theMedianIsOneOfThePixels() {
        List<Image> frames = List.of(solid(1, 1, "#c80000"), solid(1, 1, "#006400"), solid(1, 1, "#000032"));
        assertArrayEquals(new int[] {0, 100, 0}, bytes(frames, "EvaluateImages", "operator", "Median"));
    }

    @Test
    void averagesAThousandFrames() {
        List<Image> frames = IntStream.range(0, 1000)
                .mapToObj(i -> gray(1, 1, i < 250 ? 200 : 40))
                .toList();
        assertArrayEquals(new int[] {80}, bytes(frames, "Average"));
        assertThrows(IllegalArgumentException.class, () -> call(List.of(gray(1, 1, 0), gray(2, 1, 0, 0)), "Average"));
    }

    @Test
    void morphPassesEvenlyInColourAndSize() {
        List<Image> frames = call(List.of(solid(1, 1, "#000"), solid(4, 7, "#969696")), "Morph", "frames", 2);
        assertEquals(4, frames.size());
        assertEquals(new Size(3, 5), frames.get(2).size());
        assertArrayEquals(new int[] {100, 100, 100}, Pictures.pixel(frames.get(2), 1, 1));
    }

    @Test
    void morphHidesTheColourOfTransparentPixels() {
        Image half = call(List.of(solid(1, 1, "none"), solid(1, 1, "#ff000064")), "Morph", "frames", 1)
                .get(1);
        assertArrayEquals(new int[] {255, 0, 0, 50}, Pictures.bytes(half));
    }

    @Test
    void combineFillsChannelsInOrder() {
        List<Image> planes = List.of(gray(1, 1, 1), gray(1, 1, 2), gray(1, 1, 3), gray(1, 1, 4));
        assertTrue(call(planes, "Combine").get(0).hasAlpha());
        assertArrayEquals(new int[] {1, 2, 3, 4}, bytes(planes, "Combine"));
        assertEquals(
                Colorspace.CMYK,
                call(planes, "Combine", "channel", "CMYK").get(0).colorspace());
        assertArrayEquals(new int[] {1, 255, 2}, bytes(planes.subList(0, 2), "Combine", "channel", "RB"));
        assertThrows(IllegalArgumentException.class, () -> call(planes, "Combine", "channel", "RGB"));
    }
}
