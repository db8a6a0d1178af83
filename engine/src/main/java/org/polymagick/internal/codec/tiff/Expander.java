package org.polymagick.internal.codec.tiff;

/** Gives the lines of a block's samples in order. One thread uses it for block after block. */
interface Expander {
    /** Starts on the block of that index. */
    void start(int index);

    /** Fills the start of the line, and returns how many bytes there were. */
    int read(byte[] line);

    /** Passes that many lines, for which it may use the given one. */
    default void skip(int lines, byte[] line) {
        for (int i = 0; i < lines; i++) {
            read(line);
        }
    }

    /** Whether the block was found damaged, even if it gave every line. */
    default boolean isDamaged() {
        return false;
    }

    /** Lets go of what the block took. */
    default void finish() {}
}
