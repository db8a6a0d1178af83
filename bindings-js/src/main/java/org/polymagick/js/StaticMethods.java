package org.polymagick.js;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.operator.Callback;

/** The static methods of {@code Magick}, for a script's untyped values. */
final class StaticMethods {
    private StaticMethods() {}

    static @Nullable Object invoke(String name, List<@Nullable Object> values) {
        Arguments arguments = Arguments.of(values.toArray());
        switch (name) {
            case "literal" -> {
                return Magick.literal(text(values));
            }
            case "command" -> {
                return Magick.command(values);
            }
            case "unregisterFormat" -> {
                return Magick.unregisterFormat(text(values));
            }
            case "allow" -> Magick.allow(texts(values));
            case "configure" ->
                Magick.configure(Failures.guard(name, () -> arguments.paired().named()));
            case "registerFormat" ->
                Magick.registerFormat(
                        arguments.named(), function(arguments, 0, Magick.class), function(arguments, 1, byte[].class));
            default -> throw new IllegalArgumentException(name);
        }
        return null;
    }

    private static String text(List<@Nullable Object> values) {
        return String.join("", texts(values));
    }

    private static String[] texts(List<@Nullable Object> values) {
        return ValueTypes.flatten(values).stream().map(String::valueOf).toArray(String[]::new);
    }

    /** The function among the positional arguments, or null if there is none at that place. */
    private static <A, R> @Nullable Function<A, R> function(Arguments arguments, int index, Class<R> result) {
        Object given =
                index < arguments.positional().size() ? arguments.positional().get(index) : null;
        if (given instanceof Callback function) {
            return argument -> {
                Object value = function.call(argument);
                if (!result.isInstance(value)) {
                    throw new IllegalStateException(
                            "it must return " + (result.isArray() ? "a Uint8Array" : "a Magick object"));
                }
                return result.cast(value);
            };
        } else if (given != null) {
            throw Fault.OPTION.error("registerFormat: expected a function or null, not '" + given + "'");
        }
        return null;
    }
}
