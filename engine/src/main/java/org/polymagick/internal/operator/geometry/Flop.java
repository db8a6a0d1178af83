package org.polymagick.internal.operator.geometry;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Mirrors the picture left to right. */
@Operator(option = "-flop")
public record Flop() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        return Turn.FLOP.apply(image);
    }
}
