package org.polymagick.internal.operator;

import java.util.List;
import org.polymagick.internal.image.Image;

/** An operator that changes each frame by itself. */
public interface FrameOperator extends Operation {
    Image apply(Image image);

    @Override
    default List<Image> apply(List<Image> frames) {
        return frames.stream().map(this::apply).toList();
    }
}
