package org.polymagick.internal.catalog;

import java.util.List;
import java.util.function.Function;

/** One kind of value that scripts give. A kind is equal only to itself. */
public final class ValueType<T> {
    private final String name;
    private final List<String> choices;
    private final Function<Object, T> conversion;

    /** The conversion takes a script's value, and throws {@link IllegalArgumentException} with what is accepted. */
    public ValueType(String name, List<String> choices, Function<Object, T> conversion) {
        this.name = name;
        this.choices = choices;
        this.conversion = conversion;
    }

    /** What the help calls it. */
    public String name() {
        return name;
    }

    /** The keywords, if it is an enumeration. */
    public List<String> choices() {
        return choices;
    }

    public T convert(Object given) {
        return conversion.apply(given);
    }

    /** The name or the choices, for the help. */
    public String accepted() {
        return choices.isEmpty() ? name : "one of " + String.join(", ", choices);
    }
}
