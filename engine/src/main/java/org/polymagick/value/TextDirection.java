package org.polymagick.value;

/** The direction in which the parts of a line follow each other. Each script keeps its own within them. */
public enum TextDirection implements Keyword {
    LEFT_TO_RIGHT,
    RIGHT_TO_LEFT
}
