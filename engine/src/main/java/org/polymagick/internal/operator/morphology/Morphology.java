package org.polymagick.internal.operator.morphology;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.morphology.Morpher;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.value.Channels;
import org.polymagick.value.MorphologyMethod;

/**
 * Grows, shrinks, finds or measures shapes with a kernel, such as 'Disk:2.5', 'Rectangle:9x1' or '3x3: 0,1,- 0,1,1
 * 0,1,-'. Several kernels with ';' between them are applied in turn. The attributes convolve:scale, convolve:bias,
 * morphology:compose and virtual-pixel tune it.
 */
@Operator(example = "method: 'Open', kernel: 'Disk:2.5'")
public record Morphology(
        @Param(value = "a named kernel, a size with values, or a list of them", fromFile = true)
        Kernel kernel,

        @Param(
                value = "channels to change; by default alpha too, unless the method subtracts or measures",
                orElse = "Default")
        Channels channel,

        @Param("what to do with the kernel") MorphologyMethod method,

        @Param(value = "how often to repeat; -1 for until nothing changes", orElse = "1", min = -1)
        int iterations)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return new Morpher(method, kernel, iterations, channel).apply(image);
    }
}
