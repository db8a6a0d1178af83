package org.polymagick.internal.operator;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.animation.Patches;

/**
 * An operator that changes each frame by itself, but needs to see all of the picture: it goes by the edges or the
 * centre, or fills what is transparent. The patches of an optimised animation are first merged into whole frames.
 */
public interface CanvasOperator extends FrameOperator {
    @Override
    default List<Image> apply(List<Image> frames) {
        return FrameOperator.super.apply(Patches.merged(frames));
    }
}
