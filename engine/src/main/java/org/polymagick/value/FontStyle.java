package org.polymagick.value;

/** Whether letters stand upright or lean. */
public enum FontStyle implements Keyword {
    NORMAL,
    ITALIC,
    OBLIQUE,
    ANY
}
