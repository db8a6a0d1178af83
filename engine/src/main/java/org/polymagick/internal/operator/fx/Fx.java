package org.polymagick.internal.operator.fx;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.fx.Expression;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.operator.Producer;
import org.polymagick.value.Channels;
import org.polymagick.value.VirtualPixel;

/**
 * Computes a new image from an expression, for each channel of each pixel of the first. Values run from 0 to 1; u and v
 * are the first two images, i and j the column and row, w and h the size, p[dx,dy] a neighbour and p{x,y} any pixel.
 * Variables start afresh for each sample.
 */
@Operator(option = "-fx expression", example = "expression: '(u + p[1,0]) / 2'")
public record Fx(
        @Param(value = "the formula, such as 'u > 0.5 ? red : u.g * j / h'", fromFile = true)
        Expression expression,

        @Param(value = "channels to compute; by default not alpha", orElse = "Default")
        Channels channel,

        @Param("what lies beyond the edges; by default each image's attribute") @Nullable
        VirtualPixel virtualPixel)
        implements Producer {

    @Override
    public List<Image> produce(List<Image> frames) {
        return List.of(expression.render(frames, channel, virtualPixel));
    }
}
