package org.polymagick.internal.operator.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.animation.Changes;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.kernel.animation.Screen;
import org.polymagick.internal.kernel.animation.Screen.Omit;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.value.Color;
import org.polymagick.value.Dispose;
import org.polymagick.value.Region;

/**
 * Cuts an animation into small patches that play the same. A frame's disposal is chosen when the next frame is known,
 * as the one that leaves the least to draw. Frames are compared with what the patches really show, so that differences
 * within the fuzz do not add up.
 */
final class FrameOptimizer {
    private static final Region DOT = new Region(1, 1, 0, 0);

    private final boolean masks;
    private final boolean addsFrames;

    /** A whole frame, of which the box is to be drawn on the screen. */
    private record Draft(Image frame, Screen under, Region box) {}

    /**
     * One way from a frame to the next.
     *
     * @param box of the earlier frame, which may have grown so that its disposal clears enough
     * @param wipe the place of an extra frame that only clears
     */
    private record Step(
            Dispose dispose, Region box, @Nullable Region wipe, Draft next) {
        long area() {
            return box.area() + (wipe == null ? 0 : wipe.area()) + next.box().area();
        }
    }

    /**
     * @param masks whether unchanged pixels may become transparent
     * @param addsFrames whether there may be extra frames without a delay
     */
    FrameOptimizer(boolean masks, boolean addsFrames) {
        this.masks = masks;
        this.addsFrames = addsFrames;
    }

    List<Image> optimize(List<Image> given) {
        List<Image> frames = Coalescence.of(given);
        Image first = frames.get(0);
        List<Image> patches = new ArrayList<>();
        Draft draft = new Draft(first, Screen.before(first), first.place());
        for (Image frame : frames.subList(1, frames.size())) {
            Image patch = patch(draft);
            Step step = cheapest(draft, shown(draft, patch), frame);
            Image kept =
                    step.box().equals(draft.box()) ? patch : patch(new Draft(draft.frame(), draft.under(), step.box()));
            patches.add(kept.with(Keys.DISPOSE, step.dispose()));
            Region wipe = step.wipe();
            if (wipe != null) {
                patches.add(wiper(kept, wipe));
            }
            draft = step.next();
        }
        patches.add(patch(draft).with(Keys.DISPOSE, Dispose.NONE));
        return patches;
    }

    private static Screen shown(Draft draft, Image patch) {
        return patch.get(Keys.FUZZ).unit() == 0
                ? new Screen(draft.frame())
                : draft.under().showing(patch);
    }

    private Step cheapest(Draft draft, Screen shown, Image next) {
        List<Step> steps = new ArrayList<>();
        Changes onTop = Changes.between(shown.image(), next);
        Region blocked = onTop.blocked();
        if (blocked.isEmpty()) {
            steps.add(new Step(Dispose.NONE, draft.box(), null, draft(next, shown, onTop)));
        }
        Changes restored = Changes.between(draft.under().image(), next);
        if (restored.blocked().isEmpty()) {
            steps.add(new Step(Dispose.PREVIOUS, draft.box(), null, draft(next, draft.under(), restored)));
        }
        // Clearing leaves nothing less to draw on an opaque frame.
        if (next.hasAlpha()) {
            Region grown = draft.box().union(blocked);
            steps.add(new Step(Dispose.BACKGROUND, grown, null, draft(next, shown.cleared(grown))));
        }
        if (addsFrames && !blocked.isEmpty()) {
            steps.add(new Step(Dispose.NONE, draft.box(), blocked, draft(next, shown.cleared(blocked))));
        }
        return Collections.min(steps, Comparator.comparingLong(Step::area));
    }

    private static Draft draft(Image frame, Screen under) {
        return draft(frame, under, Changes.between(under.image(), frame));
    }

    private static Draft draft(Image frame, Screen under, Changes changes) {
        return new Draft(frame, under, changes.any().isEmpty() ? DOT : changes.any());
    }

    private Image patch(Draft draft) {
        Image cut = Cropping.cut(draft.frame(), draft.box());
        // A translucent pixel that is drawn over itself would darken.
        Image plain = cut.hasAlpha() ? draft.under().masking(cut, Omit.TRANSLUCENT) : cut;
        if (!masks) {
            return plain;
        }
        Image masked = draft.under().masking(cut, Omit.ALL);
        return PackingCost.of(masked).isBelow(PackingCost.of(plain)) ? masked : plain;
    }

    private static Image wiper(Image model, Region place) {
        return Collage.ground(model, place.size(), Color.NONE)
                .with(Keys.PAGE, model.page().at(place.x(), place.y()))
                .with(Keys.DELAY, 0)
                .with(Keys.DISPOSE, Dispose.BACKGROUND);
    }
}
