package org.polymagick.internal.operator.sequence;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

class CoalesceTest {
    /** Grey pixels on a canvas of 3x1. */
    private static Image patch(int x, Dispose dispose, int... levels) {
        return Pictures.ofBytes(Pictures.gray(levels.length, 1), levels)
                .with(Keys.PAGE, new Region(3, 1, x, 0))
                .with(Keys.DISPOSE, dispose);
    }

    private static List<Image> play(Image... frames) {
        return new Coalesce().produce(List.of(frames));
    }

    @Test
    void followsEachWayToDisposeOfAFrame() {
        List<Image> shown = play(
                patch(0, Dispose.NONE, 1, 2, 3),
                patch(0, Dispose.PREVIOUS, 4),
                patch(1, Dispose.BACKGROUND, 5),
                patch(2, Dispose.UNDEFINED, 6).with(Keys.DELAY, 9));
        assertArrayEquals(new int[] {1, 255, 0, 0, 6, 255}, Pictures.bytes(shown.get(3)));
        assertArrayEquals(new int[] {1, 5, 3}, Pictures.bytes(shown.get(2)));
        assertArrayEquals(new int[] {4, 2, 3}, Pictures.bytes(shown.get(1)));
        assertEquals(new Region(3, 1, 0, 0), shown.get(3).page());
        assertEquals(9, shown.get(3).get(Keys.DELAY));
        assertEquals(Dispose.BACKGROUND, shown.get(2).get(Keys.DISPOSE), "the next frame has a hole");
    }

    @Test
    void restoresWhatLayUnderAFullFrame() {
        List<Image> shown =
                play(patch(0, Dispose.NONE, 1, 2, 3), patch(0, Dispose.PREVIOUS, 7, 8, 9), patch(0, Dispose.NONE, 4));
        assertArrayEquals(new int[] {4, 2, 3}, Pictures.bytes(shown.get(2)));
    }

    @Test
    void fillsTheBareCanvasWithTheBackgroundUnlessTheFirstFrameHasAlpha() {
        Image dot = patch(1, Dispose.NONE, 9).with(Keys.BACKGROUND, Color.rgb(1, 0, 0));
        assertArrayEquals(
                new int[] {255, 0, 0, 9, 9, 9, 255, 0, 0},
                Pictures.bytes(play(dot).get(0)));
        assertArrayEquals(
                new int[] {0, 0, 9, 255, 0, 0},
                Pictures.bytes(play(Layouts.withAlpha(dot)).get(0)));
    }

    @Test
    void cutsOffWhatLiesOutsideTheCanvas() {
        List<Image> shown = play(
                patch(-1, Dispose.NONE, 1, 2, 3, 4, 5), patch(7, Dispose.BACKGROUND, 9), patch(2, Dispose.NONE, 6, 7));
        assertArrayEquals(new int[] {2, 255, 3, 255, 6, 255}, Pictures.bytes(Layouts.withAlpha(shown.get(2))));
    }

    @Test
    void blendsColourOverGrey() {
        Image red = Pictures.ofBytes(Pictures.rgba(1, 1), 255, 0, 0, 51);
        assertArrayEquals(
                new int[] {131, 80, 80},
                Pictures.pixel(play(patch(0, Dispose.NONE, 100, 0, 0), red).get(1), 0, 0));
    }

    @Test
    void drawsEachOfManyFramesOnceAndOnlyWhenAskedTo() {
        AtomicInteger reads = new AtomicInteger();
        Image[] frames = new Image[5000];
        Arrays.setAll(
                frames,
                i -> Pictures.of(Pictures.gray(1, 1), (x, y, c) -> {
                            reads.incrementAndGet();
                            return i % 256 / 255.0;
                        })
                        .with(Keys.PAGE, new Region(3, 1, i % 3, 0)));
        List<Image> shown = play(frames);
        assertEquals(0, reads.get());
        assertArrayEquals(new int[] {4998 % 256, 4999 % 256, 4997 % 256}, Pictures.bytes(shown.get(4999)));
        assertEquals(5000, reads.get());
        assertArrayEquals(new int[] {99, 100, 98}, Pictures.bytes(shown.get(100)));
    }
}
