package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.animation.Changes;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.value.Dispose;

/** Drops the frames of an animation that a viewer would not miss. Patches are merged first, since others build on them. */
final class Pruning {
    private Pruning() {}

    static List<Image> withoutRepeats(List<Image> given) {
        List<Image> kept = new ArrayList<>();
        for (Image frame : Patches.merged(given)) {
            int last = kept.size() - 1;
            if (last >= 0 && repeats(frame, kept.get(last))) {
                long delay = (long) kept.get(last).get(Keys.DELAY) + frame.get(Keys.DELAY);
                kept.set(
                        last,
                        kept.get(last)
                                .with(Keys.DELAY, (int) Math.min(Integer.MAX_VALUE, delay))
                                .with(Keys.DISPOSE, frame.get(Keys.DISPOSE)));
            } else {
                kept.add(frame);
            }
        }
        return kept;
    }

    private static boolean repeats(Image frame, Image before) {
        return frame.size().equals(before.size())
                && frame.page().equals(before.page())
                && Changes.between(before, frame).any().isEmpty();
    }

    static List<Image> withoutInstants(List<Image> given) {
        if (given.stream().allMatch(frame -> frame.get(Keys.DELAY) == 0)) {
            Fault.OPTION.warn("no frame has a delay, so RemoveZero kept them all");
            return given;
        }
        List<Image> kept = new ArrayList<>();
        for (Image frame : Patches.merged(given)) {
            int last = kept.size() - 1;
            if (frame.get(Keys.DELAY) > 0) {
                kept.add(frame.with(Keys.ITERATIONS, given.get(0).get(Keys.ITERATIONS)));
            } else if (last >= 0 && frame.get(Keys.DISPOSE) == Dispose.BACKGROUND) {
                // The frame after this one counts on a cleared canvas.
                kept.set(last, kept.get(last).with(Keys.DISPOSE, Dispose.BACKGROUND));
            }
        }
        return kept;
    }
}
