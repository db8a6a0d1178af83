package org.polymagick.value;

/** A line that is drawn along text. */
public enum TextDecoration implements Keyword {
    NONE,
    UNDERLINE,
    OVERLINE,
    LINE_THROUGH
}
