package org.polymagick.web.internal.studio;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.ValueTypes;

/** Reads an operator's example, which is Groovy, as the values of a form. */
final class Example {
    /** The next argument, if it is a variable or a literal: a text, a list of numbers, a number or a boolean. */
    private static final Pattern ARGUMENT = Pattern.compile(
            "\\G(?:'?(?<name>[\\w-]+)'?: )?" + "(?:'(?<text>[^'\\\\]*)'|\\[(?<list>[^]]*)]|(?<word>[-\\w.]+))(?:, |$)");

    private Example() {}

    /** Images and files are left out, since only the user has them. */
    static Map<String, String> values(OperatorSpec operator) {
        Map<String, String> values = new LinkedHashMap<>();
        Matcher argument = ARGUMENT.matcher(operator.example());
        while (argument.find()) {
            String name = argument.group("name");
            ParameterSpec parameter = name == null ? operator.parameters().get(0) : operator.parameter(name);
            if (parameter != null
                    && !parameter.takesImages()
                    && !parameter.type().equals(ValueTypes.BLOB)) {
                values.put(parameter.name(), value(argument));
            }
        }
        return values;
    }

    private static String value(Matcher argument) {
        String list = argument.group("list");
        if (list != null) {
            return list.replaceAll(" +", " ");
        }
        return argument.group("text") != null ? argument.group("text") : argument.group("word");
    }
}
