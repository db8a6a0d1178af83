package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.animation.Screen;
import org.polymagick.internal.kernel.color.CommonLayout;
import org.polymagick.internal.kernel.color.Layouts;

/** The methods of Layers that follow the canvas from one frame's disposal to the next. */
final class Disposals {
    private Disposals() {}

    /** The canvas that each frame leaves behind. */
    static List<Image> canvases(List<Image> given) {
        List<Image> frames = new ArrayList<>(CommonLayout.inOneSpace(given));
        // With alpha in the first frame, the bare canvas is transparent.
        frames.set(0, Layouts.withAlpha(frames.get(0)));
        List<Image> shown = Coalescence.of(frames);
        List<Image> canvases = new ArrayList<>();
        Screen screen = Screen.before(frames.get(0));
        for (int i = 0; i < frames.size(); i++) {
            screen = new Screen(shown.get(i)).disposing(frames.get(i), screen);
            canvases.add(shown.get(i)
                    .withPixels(screen.image().pixels())
                    .with(Keys.DISPOSE, frames.get(i).get(Keys.DISPOSE)));
        }
        return canvases;
    }

    /** The frames, transparent wherever the canvas under them has their colour already. */
    static List<Image> masked(List<Image> given) {
        List<Image> frames = CommonLayout.inOneSpace(given);
        List<Image> masked = new ArrayList<>();
        Screen screen = Screen.before(frames.get(0));
        for (Image frame : frames) {
            Image patch = masked.isEmpty() ? frame : screen.masking(frame, Screen.Omit.OPAQUE);
            masked.add(patch);
            screen = screen.showing(patch).disposing(patch, screen);
        }
        return masked;
    }
}
