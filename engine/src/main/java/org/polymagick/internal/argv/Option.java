package org.polymagick.internal.argv;

import java.util.List;

/** One command-line option. */
public interface Option {
    /** When an option acts, which decides what becomes of it before the first file. */
    enum Role {
        /** It changes what later steps do, and needs no image. */
        SETTING,
        /** It describes the images that are read after it; with none after it, those that were read before. */
        LABEL,
        /** It brings images. */
        SOURCE,
        /** It needs images. */
        OPERATOR,
        /** It does all that a command has to, so that no output file is needed. */
        COMPLETE
    }

    /** The option and a word for each argument, as in {@code -distort method points}. An optional one is in brackets. */
    String usage();

    /** A sentence for the help. */
    String help();

    Role role();

    void run(Session session, List<String> arguments);

    /** Whether the word that follows is its optional argument. */
    default boolean takes(String word) {
        return false;
    }

    /** Whether it has any number of optional arguments. */
    default boolean isOpenEnded() {
        return usage().endsWith("…]");
    }

    /** The keywords that its first argument may be, if it is one. */
    default List<String> choices() {
        return List.of();
    }

    /** Whether the {@code -channel} setting governs it. */
    default boolean usesChannels() {
        return false;
    }

    /** The option with its sign. */
    default String word() {
        int space = usage().indexOf(' ');
        return space < 0 ? usage() : usage().substring(0, space);
    }

    /** How many arguments it must have. */
    default int arity() {
        int count = 0;
        for (String part : usage().split(" ", -1)) {
            count += part.startsWith("[") ? 0 : 1;
        }
        return count - 1;
    }
}
