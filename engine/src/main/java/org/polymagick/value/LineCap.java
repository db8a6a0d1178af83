package org.polymagick.value;

/** How a stroke ends. */
public enum LineCap implements Keyword {
    /** Squarely, at the end point. */
    BUTT,
    /** With a half disc around the end point. */
    ROUND,
    /** Squarely, half the stroke's width past the end point. */
    SQUARE
}
