package org.polymagick.processor;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The source of a catalogue. Look-ups are switches, so only the entries that a script uses are ever built. */
final class ExtensionSource {
    private static final String CLASS = """
            package %s;

            import java.util.List;
            import java.util.Set;
            import org.polymagick.internal.catalog.*;
            import org.polymagick.internal.codec.Trait;

            /** Everything that one compilation declares. */
            @SuppressWarnings("unchecked")
            public final class %s implements Extension {
                @Override
                public List<String> operatorNames() {
                    return %s;
                }

                @Override
                public OperatorSpec operator(String key) {
                    switch (key) {
            %s            default: return null;
                    }
                }

                @Override
                public String operatorWithOption(String option) {
                    switch (option) {
            %s            default: return null;
                    }
                }

                @Override
                public List<String> attributeNames() {
                    return %s;
                }

                @Override
                public AttributeSpec<?> attribute(String key) {
                    switch (key) {
            %s            default: return null;
                    }
                }

                @Override
                public List<FormatSpec> formats() {
                    return List.of(%s);
                }

                @Override
                public Object newCodec(String name) {
                    switch (name) {
            %s            default: throw new IllegalArgumentException(name);
                    }
                }
            %s}
            """;

    private static final String OPERATOR = """

                private static OperatorSpec describe%s() {
                    return new OperatorSpec(%s, OperatorSpec.Kind.%s, %s, %s, %s, %s, %s, %s,
                            List.of(%s),
                            values -> new %s(%s));
                }
            """;

    private ExtensionSource() {}

    static String of(
            String className,
            List<OperatorModel> operators,
            List<AttributeModel> attributes,
            List<Declaration> formats) {
        int dot = className.lastIndexOf('.');
        return Literals.fill(
                CLASS,
                className.substring(0, dot),
                className.substring(dot + 1),
                Literals.of(operators.stream().map(OperatorModel::name).toList()),
                joined(operators, "", operator -> branch(keys(operator.names()), "describe" + operator.name() + "()")),
                joined(operators, "", ExtensionSource::options),
                Literals.of(attributes.stream()
                        .map(attribute -> attribute.names().get(0))
                        .toList()),
                joined(attributes, "", attribute -> branch(keys(attribute.names()), attribute.source())),
                joined(formats, ",", ExtensionSource::format),
                joined(
                        formats,
                        "",
                        format -> branch(format.texts("names").stream().limit(1), "new " + format.element() + "()")),
                joined(operators, "", ExtensionSource::operator));
    }

    private static Stream<String> keys(List<String> names) {
        return names.stream().map(Literals::key).distinct();
    }

    private static String branch(Stream<String> labels, String result) {
        return "            case " + labels.map(Literals::of).collect(Collectors.joining(", ")) + ": return " + result
                + ";\n";
    }

    private static String options(OperatorModel operator) {
        return joined(
                operator.declaration().texts("option"),
                "",
                usage -> branch(Stream.of(usage.split(" ", 2)[0]), Literals.of(operator.name())));
    }

    private static String operator(OperatorModel operator) {
        Declaration declared = operator.declaration();
        List<OperatorModel.Parameter> parameters = operator.parameters();
        return Literals.fill(
                OPERATOR,
                operator.name(),
                Literals.of(operator.names()),
                operator.kind(),
                Literals.of(operator.resultType()),
                Literals.of(operator.family()),
                Literals.of(declared.help()),
                Literals.of(declared.texts("option")),
                Literals.of(declared.text("example")),
                declared.text("allowsEmpty"),
                joined(parameters, ",", ExtensionSource::parameter),
                declared.element(),
                joined(
                        parameters,
                        ", ",
                        each -> "(" + each.type().boxed() + ") values[" + parameters.indexOf(each) + "]"));
    }

    private static String parameter(OperatorModel.Parameter parameter) {
        Declaration declared = parameter.declaration();
        return Literals.fill(
                "\n                    new ParameterSpec(%s, %s, %s, %s, %s, %s, %s, %s)",
                Literals.of(Stream.concat(Stream.of(parameter.scriptName()), declared.texts("aliases").stream())
                        .toList()),
                Literals.of(declared.text("value")),
                parameter.type().valueType(),
                Literals.of(declared.text("orElse")),
                parameter.required(),
                declared.text("fromFile"),
                declared.text("min").replace("-Infinity", "Double.NEGATIVE_INFINITY"),
                declared.text("max").replace("Infinity", "Double.POSITIVE_INFINITY"));
    }

    private static String format(Declaration format) {
        return Literals.fill(
                "\n                new FormatSpec(%s, %s, %s, %s, Set.of(%s), this)",
                Literals.of(format.texts("names")),
                Literals.of(format.help()),
                Literals.of(format.text("mime")),
                Literals.of(format.texts("magic")),
                joined(format.texts("traits"), ", ", trait -> "Trait." + trait));
    }

    private static <T> String joined(List<T> items, String separator, Function<T, String> source) {
        return items.stream().map(source).collect(Collectors.joining(separator));
    }
}
