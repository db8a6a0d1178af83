package org.polymagick.value;

import java.util.List;

/** The kind of array that holds samples. Integers are unsigned and use their whole range; floats run from 0 to 1. */
public enum Storage implements Keyword {
    BYTE,
    SHORT,
    INT,
    FLOAT,
    DOUBLE;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case BYTE -> List.of("Char");
            case SHORT -> List.of("Quantum");
            case INT -> List.of("Integer", "Long");
            default -> List.of();
        };
    }
}
