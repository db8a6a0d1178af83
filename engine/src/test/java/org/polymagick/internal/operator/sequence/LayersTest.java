package org.polymagick.internal.operator.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.polymagick.internal.operator.sequence.Animations.call;
import static org.polymagick.internal.operator.sequence.Animations.gray;
import static org.polymagick.internal.operator.sequence.Animations.solid;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Compose;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

class LayersTest {
    private static final List<Image> SCATTERED = List.of(
            gray(1, 1, 10).with(Keys.PAGE, new Region(2, 1, -1, 0)),
            gray(2, 1, 20, 30).with(Keys.PAGE, new Region(0, 0, 1, 0)));

    private static List<Image> layers(List<Image> frames, String method) {
        return call(frames, "Layers", "method", method);
    }

    @Test
    void flattenMosaicAndMergeDifferInTheirCanvas() {
        assertArrayEquals(
                new int[] {255, 20}, Pictures.bytes(call(SCATTERED, "Flatten").get(0)));
        assertArrayEquals(
                new int[] {255, 20, 30},
                Pictures.bytes(call(SCATTERED, "Mosaic").get(0)));
        Image merged = layers(SCATTERED, "Merge").get(0);
        assertArrayEquals(new int[] {10, 255, 20, 30}, Pictures.bytes(merged));
        assertEquals(-1, merged.page().x());
        assertEquals(
                new Region(4, 1, 2, 0), layers(SCATTERED, "TrimBounds").get(1).page());
    }

    @Test
    void eachLayerIsLaidByItsOwnComposeOperator() {
        List<Image> frames = List.of(
                gray(1, 1, 100), gray(1, 1, 20).with(Compositor.COMPOSE, Compose.PLUS), solid(1, 1, "#0000ff33"));
        assertArrayEquals(
                new int[] {96, 96, 147}, Pictures.bytes(call(frames, "Flatten").get(0)));
    }

    @Test
    void flattensAThousandLayers() {
        List<Image> frames =
                IntStream.range(0, 1000).mapToObj(i -> gray(1, 1, i % 256)).toList();
        assertArrayEquals(
                new int[] {999 % 256}, Pictures.bytes(call(frames, "Flatten").get(0)));
    }

    @Test
    void comparesByEachKindOfChange() {
        Shape shape = Pictures.gray(4, 1).withAlpha(true);
        List<Image> frames = List.of(
                Pictures.ofBytes(shape, 1, 255, 2, 255, 3, 255, 4, 255).with(Keys.DISPOSE, Dispose.BACKGROUND),
                Pictures.ofBytes(shape, 1, 255, 0, 0, 3, 255, 9, 255));
        assertArrayEquals(
                new int[] {0, 0, 3, 255, 9, 255},
                Pictures.bytes(call(frames, "CompareLayers").get(1)));
        assertEquals(1, layers(frames, "CompareClear").get(1).width());
        assertEquals(3, layers(frames, "CompareOverlay").get(1).page().x());
    }

    @Test
    void disposeGivesWhatEachFrameLeavesBehind() {
        Region right = new Region(2, 1, 1, 0);
        List<Image> left = layers(
                List.of(
                        gray(2, 1, 1, 2),
                        gray(1, 1, 3).with(Keys.PAGE, right).with(Keys.DISPOSE, Dispose.PREVIOUS),
                        gray(1, 1, 4).with(Keys.PAGE, right).with(Keys.DISPOSE, Dispose.BACKGROUND)),
                "Dispose");
        assertArrayEquals(new int[] {1, 255, 2, 255}, Pictures.bytes(left.get(1)));
        assertArrayEquals(new int[] {1, 255, 0, 0}, Pictures.bytes(left.get(2)));
    }

    @Test
    void removingFramesKeepsTheRunningTime() {
        List<Image> frames = List.of(
                gray(1, 1, 9).with(Keys.ITERATIONS, 4),
                gray(1, 1, 1).with(Keys.DELAY, 3),
                gray(1, 1, 1).with(Keys.DELAY, 4));
        assertEquals(
                List.of(0, 7),
                layers(frames, "RemoveDups").stream()
                        .map(frame -> frame.get(Keys.DELAY))
                        .toList());
        List<Image> timed = layers(frames, "RemoveZero");
        assertEquals(2, timed.size());
        assertEquals(4, timed.get(0).get(Keys.ITERATIONS));
        assertEquals(
                310, Pictures.warnings(() -> layers(SCATTERED, "RemoveZero")).code());
    }

    @Test
    void compositeAnimatesAStillPicture() {
        List<Image> frames = List.of(
                gray(3, 1, 1, 2, 3),
                gray(1, 1, 0).with(Keys.FORMAT, "NULL"),
                gray(1, 1, 8).with(Keys.DELAY, 6),
                gray(1, 1, 9));
        List<Image> result = call(frames, "Layers", "method", "Composite", "gravity", "East", "geometry", "+1+0");
        assertArrayEquals(new int[] {1, 9, 3}, Pictures.bytes(result.get(1)));
        assertEquals(6, result.get(0).get(Keys.DELAY));
    }

    @Test
    void refusesWhatAMethodCannotUse() {
        assertThrows(IllegalArgumentException.class, () -> layers(SCATTERED, "Composite"));
        assertThrows(IllegalArgumentException.class, () -> call(SCATTERED, "Layers", "compose", "Plus"));
        assertThrows(IllegalArgumentException.class, () -> call(SCATTERED, "CompareLayers", "method", "Merge"));
    }
}
