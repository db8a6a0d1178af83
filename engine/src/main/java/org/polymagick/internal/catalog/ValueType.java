package org.polymagick.internal.catalog;

import java.util.List;
import java.util.function.Function;

/**
 * One kind of value that scripts give.
 *
 * @param name what the help calls it
 * @param choices the keywords, if it is an enumeration
 * @param conversion from a script's value; it throws {@link IllegalArgumentException} with what is accepted
 */
public record ValueType<T>(String name, List<String> choices, Function<Object, T> conversion) {
    public T convert(Object given) {
        return conversion.apply(given);
    }

    /** The name or the choices, for the help. */
    public String accepted() {
        return choices.isEmpty() ? name : "one of " + String.join(", ", choices);
    }
}
