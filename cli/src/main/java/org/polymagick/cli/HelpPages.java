package org.polymagick.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.call.Dispatcher;
import org.polymagick.internal.call.Method;
import org.polymagick.internal.catalog.AttributeSpec;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;

/** The text of {@code polymagick help}, all of it from the catalogue. */
final class HelpPages {
    private static final int WIDTH = 100;

    private HelpPages() {}

    static String overview() {
        Map<String, String> families = new TreeMap<>();
        Catalog.operators()
                .forEach(operator -> families.merge(operator.family(), operator.name(), (a, b) -> a + " " + b));
        String methods = Arrays.stream(Method.values()).map(Method::title).collect(Collectors.joining(" "));
        return "\nMethods:\n" + wrap(methods, "  ", 2) + "\nOperators:\n" + table(families)
                + "\nSee also 'polymagick help NAME', 'polymagick help attributes' and 'polymagick help formats'.\n";
    }

    /** The page for a name, or null. */
    static @Nullable String about(String name) {
        String title = Dispatcher.resolve(name);
        Method method = title == null ? null : Method.named(title);
        AttributeSpec<?> attribute = Catalog.attribute(name);
        if (method != null) {
            return title + "(" + method.parameters() + ")\n" + wrap(method.help(), "  ", 2);
        } else if (title != null) {
            return operator(Objects.requireNonNull(Catalog.operator(title)));
        } else if (name.equals("formats")) {
            return table(rows(Catalog.formats(), format -> String.join(" ", format.names()), FormatSpec::help));
        }
        List<AttributeSpec<?>> attributes =
                name.equals("attributes") ? Catalog.attributes() : attribute == null ? List.of() : List.of(attribute);
        return attributes.isEmpty() ? null : table(rows(attributes, AttributeSpec::name, AttributeSpec::summary));
    }

    private static String operator(OperatorSpec operator) {
        StringBuilder page = new StringBuilder(String.join(", ", operator.names()))
                .append('\n')
                .append(wrap(operator.help(), "  ", 2));
        if (!operator.parameters().isEmpty()) {
            page.append("\nParameters (the first may be positional):\n")
                    .append(table(rows(operator.parameters(), ParameterSpec::name, ParameterSpec::summary)));
        }
        return page.append("\nExample:\n  image.")
                .append(operator.name())
                .append('(')
                .append(operator.example())
                .append(")\n")
                .toString();
    }

    private static <T> Map<String, String> rows(List<T> items, Function<T, String> heading, Function<T, String> text) {
        Map<String, String> rows = new LinkedHashMap<>();
        items.forEach(item -> rows.put(heading.apply(item), text.apply(item)));
        return rows;
    }

    private static String table(Map<String, String> rows) {
        int indent = 4 + rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder table = new StringBuilder();
        rows.forEach((heading, text) -> table.append(wrap(text, "  " + heading, indent)));
        return table.toString();
    }

    /** The text in lines that start at column {@code indent}, with {@code lead} in front of the first. */
    private static String wrap(String text, String lead, int indent) {
        StringBuilder lines = new StringBuilder();
        StringBuilder line = new StringBuilder(lead + " ".repeat(indent - lead.length()));
        for (String word : text.split(" ", -1)) {
            if (line.length() > indent && line.length() + word.length() > WIDTH) {
                lines.append(line.toString().stripTrailing()).append('\n');
                line = new StringBuilder(" ".repeat(indent));
            }
            line.append(word).append(' ');
        }
        return lines.append(line.toString().stripTrailing()).append('\n').toString();
    }
}
