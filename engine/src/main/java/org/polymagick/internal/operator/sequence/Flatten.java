package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Color;

/** Lays all frames on the first one's canvas, each at its page offset and by its compose attribute. */
@Operator(option = "-flatten", example = "background: 'white'")
public record Flatten(
        @Param("colour of the canvas") @Nullable Color background) implements Producer {
    @Override
    public List<Image> produce(List<Image> frames) {
        return List.of(new Merging(frames, background, null).flattened());
    }
}
