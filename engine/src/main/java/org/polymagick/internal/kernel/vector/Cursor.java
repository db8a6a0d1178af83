package org.polymagick.internal.kernel.vector;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Keyword;

/** Reads the numbers, words and quoted texts of MVG and of path data, and knows where it is. */
final class Cursor {
    private static final int LONGEST_SHOWN = 24;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private final String source;
    private final int end;
    private int at;

    /** Where the last token began. */
    private int mark;

    Cursor(String source) {
        this(source, 0, source.length());
    }

    private Cursor(String source, int start, int end) {
        this.source = source;
        this.at = start;
        this.mark = start;
        this.end = end;
    }

    int mark() {
        return mark;
    }

    /** A fault in the last token. */
    DrawingFault fault(String cause) {
        return new DrawingFault(source, mark, cause);
    }

    /** A fault in what comes next. */
    DrawingFault expected(String what) {
        String found = hasMore()
                ? "'" + source.substring(at, Math.min(end, at + LONGEST_SHOWN)).split("\\s", -1)[0] + "'"
                : "the end";
        return new DrawingFault(source, at, "expected " + what + ", found " + found);
    }

    /** Passes spaces and commas, and says whether anything follows. */
    boolean hasMore() {
        while (at < end && (isSpace(peek()) || peek() == ',')) {
            at++;
        }
        return at < end;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == BYTE_ORDER_MARK;
    }

    /** The same where a command may start, so that comments and semicolons are passed too. */
    boolean hasCommand() {
        while (hasMore() && (peek() == '#' || peek() == ';')) {
            boolean comment = peek() == '#';
            do {
                at++;
            } while (comment && at < end && peek() != '\n' && peek() != '\r');
        }
        return at < end;
    }

    private char peek() {
        return at < end ? source.charAt(at) : '\0';
    }

    /** Passes that character if it comes at once. */
    boolean take(char wanted) {
        boolean found = peek() == wanted;
        at += found ? 1 : 0;
        return found;
    }

    /** One character, which must be there. */
    char letter() {
        mark = at;
        return source.charAt(at++);
    }

    boolean hasNumber() {
        return hasMore() && "0123456789+-.".indexOf(peek()) >= 0;
    }

    /** A number ends where it cannot go on, so {@code 1-2.5.5} is three. */
    double number() {
        hasMore();
        mark = at;
        sign();
        int digits = digits() + (take('.') ? digits() : 0);
        if (digits == 0) {
            at = mark;
            throw expected("a number");
        }
        int plain = at;
        if (take('e') || take('E')) {
            sign();
            at = digits() > 0 ? at : plain;
        }
        double value = Double.parseDouble(source.substring(mark, at));
        if (Double.isInfinite(value)) {
            throw fault("the number is too large");
        }
        return value;
    }

    private void sign() {
        at += peek() == '+' || peek() == '-' ? 1 : 0;
    }

    private int digits() {
        int start = at;
        while (peek() >= '0' && peek() <= '9') {
            at++;
        }
        return at - start;
    }

    double[] numbers(int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    /** A number that is 0 or more. */
    double length() {
        double value = number();
        if (value < 0) {
            throw fault("a length cannot be negative");
        }
        return value;
    }

    /** From 0 to 1, or to 100%. */
    double share() {
        double value = number() / (take('%') ? 100 : 1);
        if (value < 0 || value > 1) {
            throw fault("expected a number from 0 to 1, or to 100%");
        }
        return value;
    }

    /** An arc's flag: one digit, which needs nothing between it and the next number. */
    boolean flag() {
        hasMore();
        if (peek() != '0' && peek() != '1') {
            throw expected("0 or 1");
        }
        return letter() == '1';
    }

    boolean hasQuoted() {
        return hasMore() && "'\"{".indexOf(peek()) >= 0;
    }

    /** A cursor over what the next quotes hold. */
    Cursor quoted(String what) {
        if (!hasQuoted()) {
            throw expected(what + " in quotes");
        }
        char opening = letter();
        char closing = opening == '{' ? '}' : opening;
        while (at < end && peek() != closing) {
            at += peek() == '\\' ? 2 : 1;
        }
        if (at >= end) {
            at = end;
            throw fault("this " + opening + " is never closed");
        }
        return new Cursor(source, mark + 1, at++);
    }

    /** A quoted text, or all up to the next space that is outside parentheses. */
    String word(String what) {
        if (hasQuoted()) {
            return quoted(what).unescaped(false);
        } else if (at == end) {
            throw expected(what);
        }
        mark = at;
        for (boolean inside = false; at < end && (inside || !(isSpace(peek()) || peek() == ';')); at++) {
            inside = peek() == '(' || (inside && peek() != ')');
        }
        if (at == mark) {
            throw expected(what);
        }
        return source.substring(mark, at);
    }

    /** A word in whose quotes a backslash and an n end a line. */
    String text() {
        return hasQuoted() ? quoted("a text").unescaped(true) : word("a text");
    }

    /** A backslash takes the meaning from a quote or a backslash, and is itself before anything else. */
    private String unescaped(boolean lines) {
        StringBuilder text = new StringBuilder();
        while (at < end) {
            char c = source.charAt(at++);
            c = c == '\\' && lines && take('n') ? '\n' : c;
            text.append(c == '\\' && "\\'\"{}".indexOf(peek()) >= 0 ? source.charAt(at++) : c);
        }
        return text.toString();
    }

    /** A word as the parser reads it, whose complaint gets the word's place. */
    <T> T value(String what, Function<String, T> parser) {
        String word = word(what);
        try {
            return parser.apply(word);
        } catch (IllegalArgumentException e) {
            throw fault(String.valueOf(e.getMessage()));
        }
    }

    <T extends Keyword> T keyword(T[] constants) {
        List<String> choices = Arrays.stream(constants).map(Keyword::keyword).toList();
        String word = word("one of " + String.join(", ", choices));
        for (T constant : constants) {
            if (Names.key(word).equals(Names.key(constant.keyword())) || Names.isAmong(word, constant.aliases())) {
                return constant;
            }
        }
        throw fault("'" + word + "' is not one of " + String.join(", ", choices));
    }

    /** Whether the next word is the first of two that it may be. */
    boolean either(String one, String other) {
        String word = word(one + " or " + other);
        if (!word.equalsIgnoreCase(one) && !word.equalsIgnoreCase(other)) {
            throw fault("'" + word + "' is neither " + one + " nor " + other);
        }
        return word.equalsIgnoreCase(one);
    }

    boolean truth() {
        return hasNumber() ? number() != 0 : either("true", "false");
    }
}
