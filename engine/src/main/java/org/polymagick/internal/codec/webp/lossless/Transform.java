package org.polymagick.internal.codec.webp.lossless;

/** A reversible change that makes pixels cheaper to code (section 3.5). A file has each at most once. */
sealed interface Transform permits Prediction, CrossColor, GreenSubtraction, Indexing {
    int PREDICTION = 0;
    int CROSS_COLOR = 1;
    int GREEN_SUBTRACTION = 2;
    int INDEXING = 3;

    /** Writes its type and its parameters. */
    void write(BitWriter out);

    /** The transformed picture, which may take the place of the given one. */
    Picture apply(Picture picture);

    /** Restores a row in place. Rows come in order. */
    void undo(int[] row, int y);
}
