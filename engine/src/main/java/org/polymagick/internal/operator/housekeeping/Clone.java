package org.polymagick.internal.operator.housekeeping;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Producer;

/** Gives a new object with the same images and settings. It costs nothing, since images are never changed in place. */
@Operator(aliases = "Copy", allowsEmpty = true)
public record Clone() implements Producer {
    @Override
    public List<Image> produce(List<Image> frames) {
        return frames;
    }
}
