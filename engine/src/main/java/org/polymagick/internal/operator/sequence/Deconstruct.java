package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.ListedImage;
import org.polymagick.internal.kernel.animation.Changes;
import org.polymagick.internal.kernel.animation.Patches;
import org.polymagick.internal.kernel.crop.Cropping;
import org.polymagick.internal.operator.Operation;
import org.polymagick.internal.operator.Operator;
import org.polymagick.value.Region;

/** Cuts each frame after the first down to the rectangle in which it differs from the frame before. */
@Operator(option = "-deconstruct")
public record Deconstruct() implements Operation {
    @Override
    public List<Image> apply(List<Image> given) {
        List<Image> frames = Patches.merged(given);
        if (frames.stream().map(Image::size).distinct().count() > 1) {
            throw new IllegalArgumentException("the frames differ in size; Coalesce them first");
        }
        return ListedImage.map(
                frames,
                frame -> frame.index() == 0 ? frame.image() : patch(frames.get(frame.index() - 1), frame.image()));
    }

    private static Image patch(Image before, Image frame) {
        Region changed = Changes.between(before, frame).any();
        return Cropping.cut(frame, changed.isEmpty() ? new Region(1, 1, 0, 0) : changed);
    }
}
