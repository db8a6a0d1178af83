package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Compose;

/** Joins the frames into one picture. Gravity aligns the smaller ones, and the background colour fills the rest. */
@Operator(
        option = {"-append stack=true", "+append stack=false"},
        example = "stack: false")
public record Append(
        @Param(value = "top to bottom, and not left to right", orElse = "true")
        boolean stack) implements Producer {
    @Override
    public List<Image> produce(List<Image> frames) {
        return List.of(new Lineup(frames, stack).joined(index -> 0, Compose.COPY));
    }
}
