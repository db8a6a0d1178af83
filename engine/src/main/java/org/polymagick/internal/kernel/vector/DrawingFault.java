package org.polymagick.internal.kernel.vector;

/** A fault in a drawing, whose message starts with its line and column. */
final class DrawingFault extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    DrawingFault(String source, int offset, String cause) {
        super(place(source, offset) + cause);
    }

    /** {@code line 2, column 7: }, both counted from 1. */
    static String place(String source, int offset) {
        long line = 1 + source.chars().limit(offset).filter(c -> c == '\n').count();
        int start = source.lastIndexOf('\n', offset - 1) + 1;
        return "line " + line + ", column " + (1 + source.codePointCount(start, offset)) + ": ";
    }
}
