package org.polymagick.internal.operator.geometry;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Mirrors the picture about the diagonal from its top right corner. */
@Operator(option = "-transverse")
public record Transverse() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        return Turn.TRANSVERSE.apply(image);
    }
}
