package org.polymagick.value;

import java.util.List;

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
