package org.polymagick.processor;

import java.util.List;
import java.util.Locale;

/**
 * The source of the typed Java methods. Only an operator's first parameter is positional; the rest are set on an options
 * object, so that a later release can add parameters without breaking a caller.
 */
final class MethodsSource {
    private static final String CLASS = """
            package org.polymagick;

            import java.util.LinkedHashMap;
            import java.util.Map;
            import java.util.function.Consumer;
            import org.polymagick.value.Status;

            /** The operators of {@link Magick}. A camelCase method chains and throws; a PascalCase one returns a status. */
            @SuppressWarnings("unchecked")
            // Were only Magick an Iterable, static Groovy would prefer its own flatten() and average() to these.
            public abstract sealed class Operators implements Iterable<Magick> permits Magick {
                Operators() {}

                abstract Object invoke(String method, Object... arguments);

                private static <T> T filled(T options, Consumer<T> setter) {
                    setter.accept(options);
                    return options;
                }
            %s}
            """;

    private static final String METHOD = """

                /** %s */
                public final %s %s(%s) {
                    return %sinvoke(%s);
                }
            """;

    private static final String OPTIONS = """

                /** The parameters of {@code %1$s}. */
                public static final class %1$sOptions {
                    private final Map<String, Object> named = new LinkedHashMap<>();

                    private %1$sOptions() {}
            %2$s    }
            """;

    private static final String SETTER = """

                    /** Sets %s. */
                    public %sOptions %s(%s value) {
                        named.put(%s, value);
                        return this;
                    }
            """;

    private final StringBuilder members = new StringBuilder();

    private MethodsSource() {}

    static String of(List<OperatorModel> operators) {
        MethodsSource source = new MethodsSource();
        operators.forEach(source::add);
        return Literals.fill(CLASS, source.members);
    }

    private void add(OperatorModel operator) {
        List<OperatorModel.Parameter> parameters = operator.parameters();
        String status = operator.kind().equals("OPERATION") ? "Status" : "Object";
        method(operator, status, operator.name(), "Object... arguments", ", arguments");
        if (parameters.stream().noneMatch(OperatorModel.Parameter::required)) {
            chained(operator, "", "");
        }
        if (parameters.isEmpty()) {
            return;
        }
        String options = "Consumer<" + operator.name() + "Options> options";
        String named = ", filled(new " + operator.name() + "Options(), options).named";
        String first = parameters.get(0).javaName();
        for (String type : parameters.get(0).type().accepted()) {
            if (parameters.stream().skip(1).noneMatch(OperatorModel.Parameter::required)) {
                chained(operator, type + " " + first, (type.endsWith("...") ? ", (Object) " : ", ") + first);
            }
            if (parameters.size() > 1) {
                chained(operator, type.replace("...", "[]") + " " + first + ", " + options, ", " + first + named);
            }
        }
        chained(operator, options, named);
        // What statically compiled Groovy makes of named arguments.
        chained(operator, "Map<String, ?> named", ", named");
        options(operator);
    }

    private void chained(OperatorModel operator, String parameters, String arguments) {
        String name = operator.name();
        boolean initials = name.equals(name.toUpperCase(Locale.ROOT));
        String camel =
                initials ? name.toLowerCase(Locale.ROOT) : Character.toLowerCase(name.charAt(0)) + name.substring(1);
        method(operator, operator.resultType(), camel, parameters, arguments);
    }

    private void method(OperatorModel operator, String result, String name, String parameters, String arguments) {
        String cast = result.matches("(java.lang.)?Object") ? "" : "(" + result + ") ";
        members.append(Literals.fill(
                METHOD,
                Literals.javadoc(operator.declaration().help()),
                result,
                name,
                parameters,
                cast,
                Literals.of(name) + arguments));
    }

    private void options(OperatorModel operator) {
        StringBuilder setters = new StringBuilder();
        for (OperatorModel.Parameter parameter : operator.parameters()) {
            String help = Literals.javadoc(
                    parameter.scriptName() + ": " + parameter.declaration().text("value"));
            for (String type : parameter.type().accepted()) {
                setters.append(Literals.fill(
                        SETTER,
                        help,
                        operator.name(),
                        parameter.javaName(),
                        type,
                        Literals.of(parameter.scriptName())));
            }
        }
        members.append(Literals.fill(OPTIONS, operator.name(), setters));
    }
}
