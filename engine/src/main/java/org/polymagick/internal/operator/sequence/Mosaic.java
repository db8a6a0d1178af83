package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Color;

/** Lays all frames at their page offsets on the first one's canvas, which grows rightwards and downwards to hold them. */
@Operator(option = "-mosaic")
public record Mosaic(
        @Param("colour of the canvas") @Nullable Color background) implements Producer {
    @Override
    public List<Image> produce(List<Image> frames) {
        return List.of(new Merging(frames, background, null).mosaic());
    }
}
