package org.polymagick.value;

/** What becomes of a word that is longer than a line. */
public enum WordBreak implements Keyword {
    /** It stays whole, and sticks out. */
    NORMAL,
    /** It goes on in the next line. */
    BREAK_WORD
}
