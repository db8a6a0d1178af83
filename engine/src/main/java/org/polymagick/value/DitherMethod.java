package org.polymagick.value;

import java.util.List;

/** How the error of each pixel is made good by its neighbours when colours are reduced. */
public enum DitherMethod implements Keyword {
    /** Not at all: each pixel gets the nearest colour. */
    NONE,
    /** As the attribute {@code dither-method} says. */
    DEFAULT,
    /** Row by row, over four neighbours. */
    FLOYD_STEINBERG,
    /** Along a Hilbert curve, so that a change in the picture alters only the dots near it. */
    RIEMERSMA;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case NONE -> List.of("False", "No", "Off", "0");
            case DEFAULT -> List.of("True", "Yes", "On", "1", "Undefined");
            default -> List.of();
        };
    }
}
