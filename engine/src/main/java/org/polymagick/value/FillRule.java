package org.polymagick.value;

/** Which parts of a path that overlaps itself are inside it. */
public enum FillRule implements Keyword {
    /** Those that the path goes round an odd number of times. */
    EVEN_ODD,
    /** Those that it goes round more often in one direction than in the other. */
    NON_ZERO
}
