package org.polymagick.value;

import java.util.List;

/** What becomes of an animation's frame before the next is drawn. The ordinal is the GIF value. */
public enum Dispose implements Keyword {
    UNDEFINED,
    NONE,
    BACKGROUND,
    PREVIOUS;

    @Override
    public List<String> aliases() {
        return List.of(Integer.toString(ordinal()));
    }
}
