package org.polymagick.internal.kernel.fx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.kernel.fx.Token.Kind;

/** Splits an expression into tokens, and hands them out in order. */
final class Lexer {
    private static final int MOST_TOKENS = 100_000;
    private static final String MULTIPLES = "KMGTPE";
    private static final Pattern NUMBER =
            Pattern.compile("0[xX]\\p{XDigit}++|((?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)(?:([k" + MULTIPLES
                    + "])(i)?B?(?!\\w))?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
    private static final Pattern HEX_COLOR = Pattern.compile("#\\w*+");
    private static final Pattern SIGN =
            Pattern.compile("\\+\\+|--|\\*\\*|&&|\\|\\||<<=?|>>=?|[-+*/%^&|<>=!]=?|[~?:;,.()\\[\\]{}]");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int next;

    Lexer(String text) {
        this.text = text;
        int at = 0;
        while (at < text.length()) {
            if (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '\uFEFF') {
                at++;
                continue;
            }
            Token token = tokenAt(at);
            if (tokens.size() == MOST_TOKENS) {
                throw token.error("it grows past " + MOST_TOKENS + " words and signs");
            }
            tokens.add(token);
            at += token.text().length();
        }
        tokens.add(new Token(Kind.END, "", text.length()));
    }

    private Token tokenAt(int at) {
        for (Kind kind : List.of(Kind.NUMBER, Kind.NAME, Kind.HEX_COLOR, Kind.SIGN)) {
            Pattern pattern =
                    switch (kind) {
                        case NUMBER -> NUMBER;
                        case NAME -> NAME;
                        case HEX_COLOR -> HEX_COLOR;
                        default -> SIGN;
                    };
            Matcher matcher = pattern.matcher(text).region(at, text.length());
            if (matcher.lookingAt()) {
                return new Token(kind, matcher.group(), at);
            }
        }
        Token stray = new Token(Kind.SIGN, Character.toString(text.codePointAt(at)), at);
        throw stray.error(stray + " is not part of the language");
    }

    /** The value of a number, which may be hexadecimal or end in a multiple such as {@code K} or {@code MiB}. */
    static double value(Token number) {
        Matcher parts = NUMBER.matcher(number.text());
        if (!parts.matches() || parts.group(1) == null) {
            return Double.parseDouble(number.text() + "p0");
        }
        int power =
                parts.group(2) == null ? 0 : MULTIPLES.indexOf(parts.group(2).toUpperCase(Locale.ROOT)) + 1;
        return Double.parseDouble(parts.group(1)) * Math.pow(parts.group(3) == null ? 1000 : 1024, power);
    }

    /** The token that many after the next. */
    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek(0);
        next++;
        return token;
    }

    /** Takes the next token if it is that sign. */
    boolean skip(String sign) {
        boolean found = peek(0).is(sign);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String sign) {
        if (!skip(sign)) {
            throw peek(0).error("expected '" + sign + "' but found " + peek(0));
        }
    }

    /** Makes two signs of the next token if it is {@code --} or {@code ++}, as in {@code 1--1}. */
    void splitDoubleSign() {
        Token token = peek(0);
        if (token.is("--") || token.is("++")) {
            String sign = token.text().substring(1);
            tokens.set(next, new Token(Kind.SIGN, sign, token.start()));
            tokens.add(next + 1, new Token(Kind.SIGN, sign, token.start() + 1));
        }
    }

    /** Takes all up to the next closing parenthesis, and gives the text from {@code first} to there. */
    String takeThroughParenthesis(Token first) {
        while (!peek(0).is(")") && peek(0).kind() != Kind.END) {
            next++;
        }
        int end = peek(0).start() + 1;
        expect(")");
        return text.substring(first.start(), end);
    }
}
