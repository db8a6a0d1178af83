package org.polymagick.pitfalls;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.polymagick.pitfalls.Formats.after;
import static org.polymagick.pitfalls.Formats.through;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.codec.Trait;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.testing.Pictures;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

/** An animation whose frames are patches plays as it did, with no Coalesce. */
class OptimisedAnimationTest {
    private static final List<Image> PATCHES = List.of(
            frame(Formats.flat(Pictures.rgb(32, 24), 1, 1, 0), 0, 0, 10, Dispose.NONE),
            frame(Formats.flat(Pictures.rgb(8, 8), 1, 0, 0), 4, 4, 20, Dispose.PREVIOUS),
            frame(
                    Pictures.of(Pictures.rgba(16, 8), (x, y, c) -> x < 8 && c > 1 ? 1 : 0),
                    12,
                    12,
                    30,
                    Dispose.BACKGROUND),
            frame(Formats.flat(Pictures.rgb(4, 4), 0, 0, 0), 24, 4, 40, Dispose.NONE));

    private static Image frame(Image image, int x, int y, int delay, Dispose dispose) {
        return image.with(Keys.PAGE, new Region(32, 24, x, y))
                .with(Keys.DELAY, delay)
                .with(Keys.DISPOSE, dispose)
                .with(Keys.ITERATIONS, 3)
                .with(Keys.QUALITY, 100);
    }

    /** A format animates if it keeps a delay. */
    static Stream<Arguments> cases() {
        List<String> calls = List.of(
                "Resize 50%",
                "Thumbnail 16x16",
                "Scale 50%",
                "Sample 50%",
                "Crop 20x16+4+4",
                "Flip",
                "Flop",
                "Transpose",
                "Rotate 90");
        return Formats.twoWay()
                .filter(format -> format.has(Trait.FRAMES) && format.has(Trait.ALPHA) && !format.has(Trait.RAW))
                .map(FormatSpec::name)
                .filter(format -> through(PATCHES, format).get(0).get(Keys.DELAY) > 0)
                .flatMap(format -> calls.stream()
                        .map(call -> Arguments.of(
                                format, call.split(" ", -1)[0], call.contains(" ") ? call.split(" ", -1)[1] : null)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void row7EveryFrameDelayAndLoopSurvives(String format, String operator, String argument) {
        List<Image> expected = played(through(after(Coalescence.of(PATCHES), operator, argument), format));
        List<Image> result = played(through(after(through(PATCHES, format), operator, argument), format));
        assertEquals(
                List.of(10, 20, 30, 40),
                result.stream().map(frame -> frame.get(Keys.DELAY)).toList());
        assertEquals(3, result.get(0).get(Keys.ITERATIONS));
        for (int i = 0; i < expected.size(); i++) {
            // The default filter depends on whether a frame has alpha. The smallest patch, if lost, would give 25.
            assertEquals(0, Pictures.distance(expected.get(i), result.get(i)), 2 * Formats.SLACK, "frame " + i);
        }
    }

    private static List<Image> played(List<Image> frames) {
        return Coalescence.of(frames).stream().map(Formats::seen).toList();
    }
}
