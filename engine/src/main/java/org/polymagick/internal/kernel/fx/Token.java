package org.polymagick.internal.kernel.fx;

import java.util.Locale;

/**
 * A word of an expression.
 *
 * @param start its index in the expression
 */
record Token(Kind kind, String text, int start) {
    enum Kind {
        NUMBER,
        NAME,
        HEX_COLOR,
        SIGN,
        END
    }

    boolean is(String sign) {
        return kind == Kind.SIGN && text.equals(sign);
    }

    /** The text as built-in names are spelt. */
    String word() {
        return text.toLowerCase(Locale.ROOT);
    }

    /** The error for a problem here, to be thrown. */
    IllegalArgumentException error(String problem) {
        return new IllegalArgumentException("at position " + (start + 1) + " of the expression, " + problem);
    }

    @Override
    public String toString() {
        return kind == Kind.END ? "the end" : "'" + text + "'";
    }
}
