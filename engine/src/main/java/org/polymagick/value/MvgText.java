package org.polymagick.value;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The commands of a {@link Drawing} as MVG, and the settings that are in force at their end. */
final class MvgText {
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> blocks = new ArrayDeque<>();
    private final Deque<Map<String, String>> outer = new ArrayDeque<>();
    private Map<String, String> settings = new HashMap<>();
    private boolean inPath;

    MvgText copy() {
        MvgText copy = new MvgText();
        copy.text.append(text);
        copy.blocks.addAll(blocks);
        outer.forEach(saved -> copy.outer.add(new HashMap<>(saved)));
        copy.settings.putAll(settings);
        copy.inPath = inPath;
        return copy;
    }

    /** Adds MVG as it is. */
    void verbatim(String commands) {
        endPath();
        text.append(text.isEmpty() ? "" : "\n").append(commands);
    }

    /** Adds a command. An argument is a number, an array of them, a keyword, or anything else as a quoted text. */
    void command(String word, Object... arguments) {
        verbatim(word + spelled(arguments));
    }

    void set(String word, Object value) {
        command(word, value);
        settings.put(
                word,
                value instanceof String || value instanceof Color
                        ? value.toString()
                        : spelled(value).strip());
    }

    Optional<String> get(String word) {
        return Optional.ofNullable(settings.get(word));
    }

    void push(String block, Object... arguments) {
        command("push " + block, arguments);
        blocks.push(block);
        outer.push(settings);
        settings = new HashMap<>(settings);
    }

    void pop() {
        if (blocks.isEmpty()) {
            throw new IllegalStateException("pop has no push to match");
        }
        command("pop " + blocks.pop());
        settings = outer.pop();
    }

    /** Adds to the path that is being built, or starts one. */
    void segment(char letter, double... numbers) {
        String segment = letter + spelled(numbers);
        if (inPath) {
            text.append(' ').append(segment);
        } else {
            verbatim("path '" + segment);
            inPath = true;
        }
    }

    void endPath() {
        text.append(inPath ? "'" : "");
        inPath = false;
    }

    private static String spelled(Object... arguments) {
        StringBuilder all = new StringBuilder();
        for (Object argument : arguments) {
            if (argument instanceof double[] numbers) {
                Arrays.stream(numbers).forEach(number -> all.append(' ').append(decimal(number)));
            } else if (argument instanceof Number number) {
                all.append(' ').append(decimal(number.doubleValue()));
            } else {
                all.append(' ').append(argument instanceof Keyword word ? word.keyword() : quote(argument.toString()));
            }
        }
        return all.toString();
    }

    private static String decimal(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException("'" + number + "' is not a finite number");
        }
        return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
    }

    static String quote(String word) {
        return "'" + word.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }

    @Override
    public String toString() {
        return inPath ? text + "'" : text.toString();
    }
}
