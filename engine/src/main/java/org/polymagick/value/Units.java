package org.polymagick.value;

/** The unit of an image's density. */
public enum Units implements Keyword {
    UNDEFINED,
    PIXELS_PER_INCH,
    PIXELS_PER_CENTIMETER
}
