package org.polymagick.value;

/** A set of defaults for a montage. */
public enum MontageMode implements Keyword {
    /** Each tile has a frame and a shadow. */
    FRAME,
    /** Tiles are plain. */
    UNFRAME,
    /** Pictures keep their size and touch each other. */
    CONCATENATE
}
