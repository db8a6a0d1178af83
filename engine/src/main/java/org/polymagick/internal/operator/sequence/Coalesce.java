package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.animation.Coalescence;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Producer;

/**
 * Makes each frame of an animation show the whole canvas as a viewer would, so that frames can be edited, reordered or
 * saved on their own.
 */
@Operator(option = "-coalesce")
public record Coalesce() implements Producer {
    @Override
    public List<Image> produce(List<Image> frames) {
        return Coalescence.of(frames);
    }
}
