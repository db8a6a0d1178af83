package org.polymagick.internal.operator.effect;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.denoise.Hulling;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Wears down specks and fills in pits, by at most a few levels, and keeps edges. */
@Operator(option = "-despeckle")
public record Despeckle() implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Hulling.apply(image);
    }
}
