package org.polymagick.value;

/** How a stroke turns a corner. */
public enum LineJoin implements Keyword {
    /** With a point, unless that would be longer than the miter limit. */
    MITER,
    /** With an arc. */
    ROUND,
    /** With the point cut off. */
    BEVEL
}
