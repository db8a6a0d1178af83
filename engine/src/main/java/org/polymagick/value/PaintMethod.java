package org.polymagick.value;

/** Which pixels the drawing primitives {@code color} and {@code alpha} change, given one to start from. */
public enum PaintMethod implements Keyword {
    /** That pixel. */
    POINT,
    /** Every pixel of its colour. */
    REPLACE,
    /** The area of its colour around it. */
    FLOODFILL,
    /** The area around it that the border colour encloses. */
    FILL_TO_BORDER,
    /** Every pixel. */
    RESET
}
