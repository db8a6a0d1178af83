package org.polymagick.js;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.call.MatrixMethods;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Failures;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.operator.Callback;
import org.polymagick.value.Indexed;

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
            case "mogrify" -> {
                return mogrify(values);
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

    /** A matrix, or for indexes and a colormap the two in an array. The words may follow in an array or one by one. */
    private static Object mogrify(List<@Nullable Object> values) {
        if (values.size() > 2 && MatrixMethods.isMatrix(values.get(1))) {
            Indexed<Object, Object> result =
                    MatrixMethods.mogrify(values.get(0), values.get(1), values.subList(2, values.size()));
            return List.of(result.index(), result.colormap());
        }
        return values.size() < 2
                ? MatrixMethods.mogrify(null, null)
                : MatrixMethods.mogrify(values.get(0), values.subList(1, values.size()));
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
