package org.polymagick.internal.codec.pnm;

/** The kinds of image. The digit after the {@code P} is the ordinal plus 1 for text, or plus 4 for bytes. */
enum PnmKind {
    BITMAP,
    GRAYMAP,
    PIXMAP,
    ARBITRARY
}
