package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.List;

/** Splits the text of a {@code -script} file into words, with a shell's quotes, backslashes and comments. */
public final class ScriptWords {
    private final String text;
    private final boolean hasComments;
    private int at;

    private ScriptWords(String text, boolean hasComments) {
        this.text = text;
        this.hasComments = hasComments;
    }

    static List<String> of(String text) {
        return new ScriptWords(text, true).words();
    }

    /** The same without comments, so that {@code #f00} needs no quotes. */
    public static List<String> ofLine(String text) {
        return new ScriptWords(text, false).words();
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        while (at < text.length()) {
            char c = text.charAt(at);
            // A line that starts with a colon is for the shell or for cmd.exe that launches the script.
            if (hasComments && (c == '#' || (c == ':' && (at == 0 || text.charAt(at - 1) == '\n')))) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            } else if (Character.isWhitespace(c)) {
                at++;
            } else if (text.startsWith("\\\n", at)) {
                at += 2;
            } else {
                words.add(word());
            }
        }
        return words;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
            char c = text.charAt(at++);
            if (c == '\'' || c == '"') {
                quoted(c, word);
            } else if (c == '\\' && at < text.length()) {
                escaped(word);
            } else {
                word.append(c);
            }
        }
        return word.toString();
    }

    private void quoted(char quote, StringBuilder word) {
        int opened = at;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == quote) {
                return;
            } else if (quote == '"' && c == '\\' && at < text.length() && "\"\\\n".indexOf(text.charAt(at)) >= 0) {
                escaped(word);
            } else {
                word.append(c);
            }
        }
        long line = 1 + text.substring(0, opened).chars().filter(c -> c == '\n').count();
        throw new IllegalArgumentException("the quote " + quote + " on line " + line + " is never closed");
    }

    /** A backslash joins lines, and before anything else stands for that. */
    private void escaped(StringBuilder word) {
        char c = text.charAt(at++);
        word.append(c == '\n' ? "" : String.valueOf(c));
    }
}
