package org.polymagick.value;

/** How wide a font's letters are, in the order of OpenType's nine width classes. */
public enum FontStretch implements Keyword {
    ULTRA_CONDENSED,
    EXTRA_CONDENSED,
    CONDENSED,
    SEMI_CONDENSED,
    NORMAL,
    SEMI_EXPANDED,
    EXPANDED,
    EXTRA_EXPANDED,
    ULTRA_EXPANDED,
    ANY
}
