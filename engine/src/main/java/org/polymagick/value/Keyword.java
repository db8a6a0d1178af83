package org.polymagick.value;

import java.util.List;
import java.util.Locale;

/** An enumeration value as scripts spell it. Case, hyphens and underscores do not matter when one is read. */
public interface Keyword {
    /** The constant's name in Java. */
    String name();

    /** The spelling that is printed: {@code NORTH_WEST} is {@code NorthWest}. */
    default String keyword() {
        StringBuilder text = new StringBuilder();
        for (String word : name().split("_", -1)) {
            text.append(word.charAt(0)).append(word.substring(1).toLowerCase(Locale.ROOT));
        }
        return text.toString();
    }

    /** Other spellings that are read. */
    default List<String> aliases() {
        return List.of();
    }
}
