package org.polymagick.internal.catalog;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Names;
import org.polymagick.value.MagickException;

/**
 * An operator's entry: see {@link Operator}.
 *
 * @param resultType what the camelCase method returns, as Java source
 * @param factory makes the operator from a value for each parameter
 */
public record OperatorSpec(
        List<String> names,
        Kind kind,
        String resultType,
        String family,
        String help,
        List<String> options,
        String example,
        boolean allowsEmpty,
        List<ParameterSpec> parameters,
        Function<@Nullable Object[], Object> factory) {

    /** Which interface the operator implements. */
    public enum Kind {
        OPERATION,
        PRODUCER,
        MEASURE
    }

    public String name() {
        return names.get(0);
    }

    /** The operator for a call's arguments. */
    public Object bind(Arguments arguments) {
        @Nullable Object[] values = new Object[parameters.size()];
        named(arguments).forEach((name, given) -> {
            int index = indexOf(name);
            if (index < 0) {
                throw unknown(name);
            } else if (values[index] != null) {
                throw Fault.OPTION.error(
                        name() + " was given '" + parameters.get(index).name() + "' twice");
            }
            values[index] = given == null ? null : convert(parameters.get(index), given);
        });
        for (int i = 0; i < values.length; i++) {
            ParameterSpec parameter = parameters.get(i);
            if (values[i] == null && parameter.required()) {
                throw Fault.OPTION.error(name() + " needs '" + parameter.name() + "': " + parameter.help());
            } else if (values[i] == null && !parameter.orElse().isEmpty()) {
                values[i] = convert(parameter, parameter.orElse());
            }
        }
        return factory.apply(values);
    }

    /** The arguments with a name for each positional one. */
    private Map<String, @Nullable Object> named(Arguments arguments) {
        List<@Nullable Object> positional = arguments.positional();
        if (positional.isEmpty()) {
            return arguments.named();
        } else if (parameters.isEmpty()) {
            throw Fault.OPTION.error(name() + " takes no parameters");
        }
        ParameterSpec first = parameters.get(0);
        boolean takesAll = first.type().equals(ValueTypes.TEXTS);
        if (takesAll || positional.size() == 1) {
            return arguments
                    .withoutPositional(first.name(), takesAll ? positional : positional.get(0))
                    .named();
        } else if (positional.size() % 2 == 0
                && positional.get(0) instanceof CharSequence name
                && indexOf(name.toString()) >= 0) {
            return arguments.paired().named();
        }
        throw Fault.OPTION.error(
                name() + " takes one positional argument, '" + first.name() + "'; give the others by name");
    }

    /** The parameter with that name, or null. */
    public @Nullable ParameterSpec parameter(String name) {
        return indexOf(name) < 0 ? null : parameters.get(indexOf(name));
    }

    private int indexOf(String name) {
        for (int i = 0; i < parameters.size(); i++) {
            if (Names.isAmong(name, parameters.get(i).names())) {
                return i;
            }
        }
        return -1;
    }

    private MagickException unknown(String name) {
        List<String> known = parameters.stream().map(ParameterSpec::name).toList();
        String all = known.isEmpty() ? "; it takes none" : "; it takes " + String.join(", ", known);
        return Fault.OPTION.error(name() + " has no parameter '" + name + "'" + Names.suggestion(name, known, all));
    }

    private Object convert(ParameterSpec parameter, Object given) {
        try {
            return parameter.convert(given);
        } catch (IllegalArgumentException e) {
            throw Fault.OPTION.error(name() + ", parameter '" + parameter.name() + "': " + e.getMessage(), e);
        }
    }
}
