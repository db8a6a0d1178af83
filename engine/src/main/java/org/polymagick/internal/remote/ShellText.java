package org.polymagick.internal.remote;

import org.polymagick.internal.text.Literal;

/** Spells a command for the shell, so that whatever {@link Literal} protects in it stays text. */
final class ShellText {
    private static final char UNQUOTED = 0;

    private ShellText() {}

    static String of(String command) {
        StringBuilder text = new StringBuilder();
        char quote = UNQUOTED;
        boolean escaped = false;
        for (int i = 0; i < command.length(); i++) {
            char c = command.charAt(i);
            char meant = Literal.restore(c);
            if (meant != c) {
                // A backslash just before would escape the quote that is added here, so it gets a pair.
                text.append(escaped ? "\\" : "").append(quoted(meant, quote));
            } else {
                text.append(c);
                if (!escaped && (quote == UNQUOTED ? c == '\'' || c == '"' : c == quote)) {
                    quote = quote == UNQUOTED ? c : UNQUOTED;
                }
            }
            escaped = !escaped && c == '\\' && quote != '\'';
        }
        return text.toString();
    }

    /** The character in single quotes of its own, with any quotes that are open closed around it. */
    private static String quoted(char c, char open) {
        String around = open == UNQUOTED ? "" : String.valueOf(open);
        return around + (c == '\'' ? "\\'" : "'" + c + "'") + around;
    }
}
