package org.polymagick.internal.operator.geometry;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.orient.Turn;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.value.Orientation;

/** Turns the picture upright as its orientation says, and resets the orientation so that it is never turned twice. */
@Operator(option = "-auto-orient")
public record AutoOrient() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        return Turn.upright(image).with(Keys.ORIENTATION, Orientation.TOP_LEFT);
    }
}
