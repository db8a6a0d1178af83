package org.polymagick.internal.operator.sequence;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Compose;

/** Joins the frames as Append does, but slides each up to the one before until their visible pixels are an offset apart. */
@Operator(
        option = {"-smush offset stack=true", "+smush offset stack=false"},
        example = "stack: false, offset: 4")
public record Smush(
        @Param(value = "top to bottom, and not left to right", orElse = "true")
        boolean stack,

        @Param(value = "pixels between frames; below 0 they overlap", orElse = "0")
        int offset)
        implements Producer {
    @Override
    public List<Image> produce(List<Image> frames) {
        Lineup lineup = new Lineup(frames, stack);
        return List.of(lineup.joined(index -> (long) offset - lineup.slack(index), Compose.OVER));
    }
}
