package org.polymagick.internal.operator.sequence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.operator.sequence.Animations.assertPlaysAlike;
import static org.polymagick.internal.operator.sequence.Animations.call;
import static org.polymagick.internal.operator.sequence.Animations.encode;
import static org.polymagick.internal.operator.sequence.Animations.gray;
import static org.polymagick.internal.operator.sequence.Animations.movingSquare;
import static org.polymagick.internal.operator.sequence.Animations.saved;
import static org.polymagick.internal.operator.sequence.Animations.solid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Dispose;
import org.polymagick.value.Level;
import org.polymagick.value.Region;
import org.polymagick.value.Size;

class OptimizeTest {
    @ParameterizedTest
    @ValueSource(strings = {"Optimize", "OptimizeFrame", "OptimizeImage", "OptimizePlus", "OptimizeTransparency"})
    void theSavedGifPlaysAsTheWholeFramesDo(String method) throws IOException {
        for (boolean clearGround : new boolean[] {false, true}) {
            List<Image> frames = movingSquare(20, clearGround);
            assertPlaysAlike(frames, saved("GIF", call(call(frames, "Coalesce"), "Layers", "method", method)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Optimize", "OptimizeFrame", "OptimizePlus", "OptimizeTransparency"})
    void randomPatchesAndDisposalsPlayTheSame(String method) {
        Random random = new Random(7);
        for (int round = 0; round < 30; round++) {
            List<Image> frames = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                Shape shape = Pictures.rgba(1 + random.nextInt(6), 1 + random.nextInt(6));
                int[] bytes = random.ints(4L * shape.width() * shape.height(), 0, 2)
                        .map(bit -> 255 * bit)
                        .toArray();
                frames.add(Pictures.ofBytes(shape, bytes)
                        .with(Keys.PAGE, new Region(8, 8, random.nextInt(5), random.nextInt(5)))
                        .with(Keys.DELAY, 1)
                        .with(Keys.DISPOSE, Dispose.values()[random.nextInt(4)]));
            }
            assertPlaysAlike(frames, call(frames, "Layers", "method", method));
        }
    }

    @Test
    void aTranslucentPixelIsNotDrawnOverItself() {
        List<Image> frames = Stream.of(10, 20, 30)
                .map(level -> Pictures.ofBytes(Pictures.rgba(3, 1), level, 0, 0, 255, 0, 99, 0, 128, level, 0, 0, 255)
                        .with(Keys.DELAY, 1)
                        .with(Keys.DISPOSE, Dispose.BACKGROUND))
                .toList();
        assertPlaysAlike(frames, call(frames, "Layers", "method", "OptimizeFrame"));
    }

    @Test
    void shrinksAGifToAFraction() throws IOException {
        List<Image> frames = movingSquare(20, false);
        assertTrue(encode("GIF", call(frames, "Layers")).length * 5 < encode("GIF", frames).length);
    }

    @Test
    void differencesWithinTheFuzzDoNotAddUp() {
        List<Image> fade = IntStream.range(0, 60)
                .mapToObj(i -> gray(2, 1, 0, 2 * i).with(Keys.FUZZ, new Level(5 / 255.0)))
                .toList();
        for (String method : List.of("Optimize", "OptimizeTransparency")) {
            List<Image> shown = call(call(fade, "Layers", "method", method), "Coalesce");
            assertEquals(0, Pictures.pixel(shown.get(1), 1, 0)[0]);
            assertEquals(118, Pictures.pixel(shown.get(59), 1, 0)[0], 5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Resize,50%",
        "Resize,100x100",
        "Scale,37%",
        "Thumbnail,30x30",
        "Crop,20x20+10+5!",
        "Sample,50%",
        "Sample,37%",
        "Sample,100x100",
        "Sample,3x3",
        "Flip,",
        "Flop,",
        "Transpose,",
        "Transverse,",
        "Magnify,"
    })
    void anOptimisedGifIsEditedAsItsWholeFramesAre(String operator, String geometry) throws IOException {
        Object[] parameters = geometry == null ? new Object[0] : new Object[] {"geometry", geometry};
        for (boolean clearGround : new boolean[] {false, true}) {
            List<Image> optimised = saved("GIF", call(movingSquare(8, clearGround), "Layers"));
            assertPlaysAlike(
                    saved("GIF", call(call(optimised, "Coalesce"), operator, parameters)),
                    saved("GIF", call(optimised, operator, parameters)));
        }
    }

    @Test
    void sampleKeepsPatchesAsPatches() {
        List<Image> frames = List.of(
                solid(10, 10, "red").with(Keys.DELAY, 1),
                solid(2, 3, "blue").with(Keys.PAGE, new Region(10, 10, 4, 1)));
        Image patch = call(frames, "Sample", "geometry", "20x20").get(1);
        assertEquals(new Size(4, 6), patch.size());
        assertEquals(new Region(20, 20, 8, 2), patch.page());
    }
}
