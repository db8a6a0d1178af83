package org.polymagick.internal.operator.analysis;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.compare.ImagePair;

/** Frames that are the parts of complex images. */
final class Parts {
    private Parts() {}

    /** The frames in one layout. A grey one stands for every colour channel, and is not clamped on the way. */
    static List<Image> alike(List<Image> frames) {
        Image widest = frames.get(0);
        for (Image frame : frames) {
            if (!frame.size().equals(widest.size())) {
                throw new IllegalArgumentException(
                        "the frames must have one size, not " + widest.size() + " and " + frame.size());
            }
            widest = ImagePair.alike(widest, frame).first();
        }
        Image model = widest;
        return frames.stream()
                .map(frame -> ImagePair.alike(model, frame).second())
                .toList();
    }
}
