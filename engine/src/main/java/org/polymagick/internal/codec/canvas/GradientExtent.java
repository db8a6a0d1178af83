package org.polymagick.internal.codec.canvas;

import java.util.List;
import org.polymagick.value.Keyword;

/** How far a radial gradient reaches from its centre. */
public enum GradientExtent implements Keyword {
    /** Half of the longer side. */
    MAXIMUM,
    /** Half of the shorter side. */
    MINIMUM,
    /** Half of the diagonal. */
    DIAGONAL,
    /** Half of the width across, and half of the height down. */
    ELLIPSE;

    @Override
    public List<String> aliases() {
        return this == MAXIMUM ? List.of("Circle") : List.of();
    }
}
