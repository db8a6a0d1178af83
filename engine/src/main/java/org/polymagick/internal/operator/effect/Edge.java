package org.polymagick.internal.operator.effect;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.relief.Edges;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;

/** Turns edges bright and flat areas black. A great radius takes little longer than a modest one. */
@Operator(option = "-edge radius", example = "radius: 1")
public record Edge(
        @Param(value = "pixels to each side that a pixel is compared with; 0 stands for 2", orElse = "0", min = 0)
        double radius)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        return Edges.of(image, radius);
    }
}
