package org.polymagick.internal.operator.mask;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.mask.WriteMask;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/**
 * Sets the mask that later operators write through: they change the image where it is white, and leave it where it is
 * black. An operator that changes the size ends it.
 */
@Operator(
        aliases = "ClipMask",
        option = {"+mask", "+clip-mask", "+write-mask", "+clip"},
        example = "mask: other")
public record Mask(
        @Param("the mask; with none, it is removed") @Nullable
        Image mask) implements FrameOperator {
    @Override
    public Image apply(Image image) {
        return image.with(WriteMask.MASK, mask);
    }
}
