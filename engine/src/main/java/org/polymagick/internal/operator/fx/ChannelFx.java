package org.polymagick.internal.operator.fx;

import java.util.List;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Channels;

/**
 * Makes new images by moving channels: {@code red<=>blue} exchanges two, {@code red=>green} copies one, and alpha=50% sets one. A
 * channel by itself becomes a grey image, and several with commas between them fill the channels in order. ';' starts
 * another result, and '|' goes on to the next image as the source.
 */
@Operator(option = "-channel-fx expression", example = "expression: '| gray=>alpha'")
public record ChannelFx(
        @Param(value = "the moves, such as 'red<=>blue' or 'red; green; blue'", fromFile = true)
        String expression,

        @Param(value = "channels that the moves may change", orElse = "All")
        Channels channel)
        implements Producer {

    @Override
    public List<Image> produce(List<Image> frames) {
        return ChannelScript.parse(expression).stream()
                .map(result -> result.make(frames, channel))
                .toList();
    }
}
