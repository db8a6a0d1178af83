package org.polymagick.internal.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.text.Names;

/** What a script passed to a method. Any map among the values gives the named arguments, wherever it stands. */
public record Arguments(List<@Nullable Object> positional, Map<String, @Nullable Object> named) {
    public static Arguments of(@Nullable Object... values) {
        Arguments arguments = new Arguments(new ArrayList<>(), new LinkedHashMap<>());
        for (Object value : values) {
            if (value instanceof Map<?, ?> map) {
                map.forEach((name, each) -> arguments.named.put(String.valueOf(name), each));
            } else {
                arguments.positional.add(value);
            }
        }
        return arguments;
    }

    /** The positional arguments with lists and arrays of objects spread out. */
    public List<@Nullable Object> flattened() {
        return ValueTypes.flatten(positional);
    }

    /** These without the first positional argument. */
    public Arguments rest() {
        return new Arguments(positional.subList(1, positional.size()), named);
    }

    /** These with the positional arguments read as names and values in turn, as Perl writes them. */
    public Arguments paired() {
        if (positional.size() % 2 != 0) {
            throw new IllegalArgumentException(
                    "'" + positional.get(positional.size() - 1) + "' has no value: give names and values in pairs");
        }
        Arguments pairs = new Arguments(List.of(), new LinkedHashMap<>(named));
        for (int i = 0; i < positional.size(); i += 2) {
            pairs.named.put(String.valueOf(positional.get(i)), positional.get(i + 1));
        }
        return pairs;
    }

    /** These with one named argument in place of the positional ones. */
    public Arguments withoutPositional(String name, @Nullable Object value) {
        if (named.containsKey(name)) {
            throw new IllegalArgumentException("'" + name + "' was given twice");
        }
        Map<String, @Nullable Object> all = new LinkedHashMap<>(named);
        all.put(name, value);
        return new Arguments(List.of(), all);
    }

    /** These with the named arguments that go by one of {@code names} made positional. */
    public Arguments unnaming(String... names) {
        Arguments moved = new Arguments(new ArrayList<>(positional), new LinkedHashMap<>());
        named.forEach((name, value) -> {
            if (Names.isAmong(name, List.of(names))) {
                moved.positional.add(value);
            } else {
                moved.named.put(name, value);
            }
        });
        return moved;
    }
}
