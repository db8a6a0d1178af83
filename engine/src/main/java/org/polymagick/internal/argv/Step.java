package org.polymagick.internal.argv;

import java.util.List;

/** An option with its arguments. */
public record Step(Option option, List<String> arguments) {
    /** The step that reads a file. */
    public static Step reading(String name) {
        return new Step(ListOption.FILE, List.of(name));
    }

    /** Whether it is a file's name that stood by itself. */
    public boolean isFile() {
        return option == ListOption.FILE;
    }

    public boolean is(Option.Role role) {
        return option.role() == role;
    }

    /** Whether it is that option, given with its sign. */
    public boolean is(String word) {
        return option.word().equals(word);
    }

    /** The first argument. */
    public String argument() {
        return arguments.get(0);
    }
}
