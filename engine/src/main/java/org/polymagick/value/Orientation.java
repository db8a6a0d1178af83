package org.polymagick.value;

/** Where the stored first row and first column belong in the upright picture. The ordinal is the EXIF value. */
public enum Orientation implements Keyword {
    UNDEFINED,
    TOP_LEFT,
    TOP_RIGHT,
    BOTTOM_RIGHT,
    BOTTOM_LEFT,
    LEFT_TOP,
    RIGHT_TOP,
    RIGHT_BOTTOM,
    LEFT_BOTTOM;

    /** Whether the pixels are stored as they are seen. */
    public boolean isUpright() {
        return this == UNDEFINED || this == TOP_LEFT;
    }

    /** Whether the upright picture's width is the stored height. */
    public boolean swapsAxes() {
        return compareTo(LEFT_TOP) >= 0;
    }
}
