package org.polymagick.value;

import java.util.List;

/** The part of a line of text that lies at its position. */
public enum TextAlign implements Keyword {
    LEFT,
    CENTER,
    RIGHT;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case LEFT -> List.of("Start");
            case CENTER -> List.of("Centre", "Middle");
            case RIGHT -> List.of("End");
        };
    }
}
