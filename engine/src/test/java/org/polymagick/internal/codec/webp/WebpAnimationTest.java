package org.polymagick.internal.codec.webp;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.polymagick.internal.codec.webp.WebpFiles.frames;
import static org.polymagick.internal.codec.webp.WebpFiles.lossless;
import static org.polymagick.internal.codec.webp.WebpFiles.seen;
import static org.polymagick.internal.codec.webp.WebpFiles.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Color;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;
import org.polymagick.value.Size;
import org.polymagick.value.Status;

class WebpAnimationTest {
    private static final int[] RED = {255, 0, 0, 255};
    private static final int[] BLUE = {0, 0, 255, 255};
    private static final int[] CLEAR = {0, 0, 0, 0};

    /** Patches at odd offsets, with holes, with every disposal, and one that changes nothing. */
    static List<Image> optimised() {
        return List.of(
                patch(40, 30, 0, 0, Dispose.NONE, 10).with(Keys.ITERATIONS, 3),
                patch(11, 9, 3, 5, Dispose.PREVIOUS, 20),
                patch(13, 8, 21, 17, Dispose.BACKGROUND, 30),
                patch(6, 7, 1, 1, Dispose.NONE, 40),
                patch(6, 7, 1, 1, Dispose.NONE, 50));
    }

    private static Image patch(int width, int height, int left, int top, Dispose dispose, int delay) {
        return Pictures.of(
                        Pictures.rgba(width, height),
                        (x, y, c) -> c == 3 ? (x == 2 && y < 4 ? 0 : 1) : (left * 9 + x / 4 * 8 + c * 30) % 256 / 255.0)
                .with(Keys.PAGE, new Region(40, 30, left, top))
                .with(Keys.DISPOSE, dispose)
                .with(Keys.DELAY, delay);
    }

    private static Chunk frame(FrameFields fields, int[]... pixels) {
        Image image = Pictures.of(Pictures.rgba(pixels.length, 1), (x, y, c) -> pixels[x][c] / 255.0);
        return Chunk.holding(Chunk.FRAME, fields.bytes(), WebpFiles.chunks(write(lossless(image))));
    }

    /** On a canvas of 4x1. */
    private static byte[] animation(Chunk... frames) {
        List<Chunk> chunks = new ArrayList<>(List.of(frames));
        chunks.add(0, Chunk.of("VP8X", new byte[] {0x12, 0, 0, 0, 3, 0, 0, 0, 0, 0}));
        chunks.add(1, Chunk.of("ANIM", new byte[] {-1, -1, -1, -1, 2, 0}));
        return WebpFiles.fileOf(chunks);
    }

    private static FrameFields at(int x, int width, int millis, boolean blends, boolean clears) {
        return new FrameFields(new Region(width, 1, x, 0), millis, blends, clears);
    }

    private static int[] row(int[]... pixels) {
        return Stream.of(pixels).flatMapToInt(IntStream::of).toArray();
    }

    private static <T> List<T> each(List<Image> frames, Key<T> key) {
        return frames.stream().map(frame -> frame.get(key)).toList();
    }

    @Test
    void optimisedFramesPlayAsTheyDid() {
        List<Image> read =
                frames(write(optimised().stream().map(WebpFiles::lossless).toList()));
        List<Image> expected = Coalescence.of(optimised());
        List<Image> played = Coalescence.of(read);
        assertEquals(List.of(10, 20, 30, 40, 50), each(played, Keys.DELAY));
        assertEquals(3, read.get(0).get(Keys.ITERATIONS));
        for (int i = 0; i < expected.size(); i++) {
            assertArrayEquals(seen(expected.get(i)), seen(played.get(i)), "frame " + i);
        }
        assertEquals(new Size(12, 10), read.get(1).size(), "what changed, from an even offset");
    }

    @Test
    void lossyFramesAreAboutAsTrueAsStills() {
        List<Image> expected = Coalescence.of(optimised());
        List<Image> played = Coalescence.of(frames(write(optimised())));
        for (int i = 0; i < expected.size(); i++) {
            Image wanted = Layouts.flattened(expected.get(i), Color.WHITE);
            double asStill =
                    Pictures.distance(wanted, Layouts.flattened(WebpFiles.read(write(expected.get(i))), Color.WHITE));
            assertEquals(0, Pictures.distance(wanted, Layouts.flattened(played.get(i), Color.WHITE)), 1.2 * asStill);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"WEBP", "GIF", "MIFF", "APNG"})
    void blendingReplacingAndClearingSurviveWriting(String format) {
        List<Image> read = frames(animation(
                frame(at(0, 4, 100, true, false), RED, RED, RED, RED),
                frame(at(0, 2, 100, true, false), BLUE, CLEAR),
                frame(at(2, 2, 100, false, true), BLUE, CLEAR),
                frame(at(0, 1, 100, true, false), RED)));
        byte[] written = new Saver(read.stream()
                        .map(frame -> frame.with(Keys.FORMAT, format))
                        .toList())
                .blobs()
                .get(0);
        List<Image> reread = new Loader(Attributes.NONE.with(FormatAttributes.CHOSEN, format)).load(written);
        for (List<Image> played : List.of(Coalescence.of(read), Coalescence.of(reread))) {
            assertArrayEquals(row(BLUE, RED, RED, RED), seen(played.get(1)));
            assertArrayEquals(row(BLUE, RED, BLUE, CLEAR), seen(played.get(2)));
            assertArrayEquals(row(RED, RED, CLEAR, CLEAR), seen(played.get(3)));
        }
    }

    @Test
    void theCanvasStartsTransparent() {
        Chunk half = frame(at(2, 2, 100, false, false), RED, RED);
        assertArrayEquals(
                row(CLEAR, CLEAR, RED, RED),
                seen(Coalescence.of(frames(animation(half, half))).get(0)));
    }

    @Test
    void durationsKeepTheirMillisecondsUntilTheDelayIsSet() {
        Chunk frame = frame(at(0, 4, 33, false, false), RED, RED, RED, RED);
        List<Image> read = new ArrayList<>(frames(animation(frame, frame, frame)));
        assertEquals(List.of(3, 4, 3), each(read, Keys.DELAY));
        read.set(2, read.get(2).with(Keys.DELAY, 7));
        assertEquals(List.of(33, 33, 70), each(frames(write(read)), FrameFields.STORED_MILLIS));
    }

    @Test
    void picturesOfDifferentSizesShareACanvasThatHoldsThemAll() {
        Image tall = lossless(WebpFiles.scene(Pictures.rgb(3, 9)));
        List<Image> played = Coalescence.of(frames(write(tall, WebpFiles.scene(Pictures.rgb(8, 2)))));
        assertEquals(new Size(8, 9), played.get(1).size());
        assertEquals(0, Pictures.pixel(played.get(1), 1, 5)[3]);
    }

    @Test
    void aFrameOutsideTheCanvasEndsTheAnimationWithAWarning() {
        byte[] file = animation(frame(at(0, 1, 0, true, false), RED), frame(at(4, 1, 0, true, false), RED));
        Status status = Pictures.warnings(() -> assertEquals(1, frames(file).size()));
        assertEquals(325, status.code());
        assertTrue(status.message().contains("outside the canvas, in frame 1"), status.message());
    }
}
