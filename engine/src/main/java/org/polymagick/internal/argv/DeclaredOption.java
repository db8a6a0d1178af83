package org.polymagick.internal.argv;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;

/** An option that an operator declares: see {@link Operator#option}. */
record DeclaredOption(OperatorSpec operator, List<String> parts) implements Option {
    private static final String CHANNEL = "channel";

    static List<DeclaredOption> of(OperatorSpec operator) {
        return operator.options().stream()
                .map(form -> new DeclaredOption(operator, List.of(form.split(" ", -1))))
                .toList();
    }

    private static boolean takesWord(String part) {
        return !part.contains("=") && !part.startsWith("[") && !part.startsWith("<");
    }

    @Override
    public String usage() {
        return String.join(" ", parts.stream().filter(DeclaredOption::takesWord).toList());
    }

    @Override
    public String help() {
        List<String> fixed = parts.stream()
                .filter(part -> part.contains("=") && !part.startsWith("["))
                .toList();
        int stop = operator.help().indexOf(". ");
        return operator.name() + (fixed.isEmpty() ? "" : " with " + String.join(", ", fixed)) + ": "
                + (stop < 0 ? operator.help() : operator.help().substring(0, stop + 1));
    }

    @Override
    public Role role() {
        return Role.OPERATOR;
    }

    @Override
    public List<String> choices() {
        ParameterSpec first = arity() == 0 ? null : operator.parameter(usage().split(" ", -1)[1]);
        return first == null ? List.of() : first.type().choices();
    }

    @Override
    public boolean usesChannels() {
        return operator.parameter(CHANNEL) != null;
    }

    @Override
    public void run(Session session, List<String> arguments) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Iterator<String> words = arguments.iterator();
        for (String part : parts.subList(1, parts.size())) {
            boolean marked = part.startsWith("[") || part.startsWith("<");
            String[] sides = (marked ? part.substring(1, part.length() - 1) : part).split("=", 2);
            String last = sides[sides.length - 1];
            if (part.startsWith("<")) {
                values.put(sides[0], session.takeLast());
            } else {
                String word = marked ? session.given(last) : sides.length > 1 ? last : words.next();
                ParameterSpec parameter = Objects.requireNonNull(operator.parameter(sides[0]), part);
                values.put(sides[0], word == null ? null : session.value(parameter, word));
            }
        }
        if (usesChannels()) {
            session.operateOnChannels(operator.name(), values);
        } else {
            session.operate(operator.name(), values);
        }
    }
}
