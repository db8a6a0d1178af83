package org.polymagick.internal.kernel.animation;

import java.util.List;
import java.util.stream.IntStream;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.value.Dispose;

/** Recognises an optimised animation, whose frames are patches that mean something only on top of those before. */
public final class Patches {
    private Patches() {}

    /** What a viewer sees of such an animation; any other frames as they are. */
    public static List<Image> merged(List<Image> frames) {
        return arePatches(frames) ? Coalescence.of(frames) : frames;
    }

    /** The same for operators that gather unrelated pictures: those of several files never build on each other. */
    public static List<Image> mergedIfOneFile(List<Image> frames) {
        boolean oneFile = frames.stream()
                                .map(frame -> frame.get(Keys.FILENAME))
                                .distinct()
                                .count()
                        == 1
                && frames.stream()
                                .map(frame -> frame.get(Keys.SCENE))
                                .distinct()
                                .count()
                        > 1;
        return oneFile ? merged(frames) : frames;
    }

    /** Whether the frames play on one canvas. Pages and tiles do not: they have neither a delay nor a disposal. */
    public static boolean isAnimation(List<Image> frames) {
        return frames.size() > 1
                && frames.stream()
                                .map(frame -> frame.page().at(0, 0))
                                .distinct()
                                .count()
                        == 1
                && frames.stream()
                        .anyMatch(frame -> frame.get(Keys.DELAY) > 0 || frame.get(Keys.DISPOSE) != Dispose.UNDEFINED);
    }

    /** Whether some frame of an animation needs those before it. */
    public static boolean arePatches(List<Image> frames) {
        return isAnimation(frames)
                && IntStream.range(1, frames.size()).anyMatch(i -> buildsOn(frames.get(i), frames.get(i - 1)));
    }

    private static boolean buildsOn(Image frame, Image before) {
        return !frame.size().equals(before.size())
                || !frame.page().equals(before.page())
                || (frame.hasAlpha() && before.get(Keys.DISPOSE) != Dispose.BACKGROUND);
    }
}
