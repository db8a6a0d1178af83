package org.polymagick.internal.argv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.text.Names;

/** {@code -call}, which reaches the operators and the parameters that ImageMagick gives no option. */
final class CallOption implements Option {
    static final CallOption CALL = new CallOption();

    private static final Pattern PAIR = Pattern.compile("[A-Za-z][\\w-]*=");

    private CallOption() {}

    @Override
    public String usage() {
        return "-call operator [name=value…]";
    }

    @Override
    public String help() {
        return "Applies any operator with its parameters by name, as a script does; an image is a file's name.";
    }

    @Override
    public Role role() {
        return Role.OPERATOR;
    }

    @Override
    public boolean takes(String word) {
        return PAIR.matcher(word).lookingAt();
    }

    @Override
    public List<String> choices() {
        return Catalog.operatorNames();
    }

    @Override
    public boolean usesChannels() {
        return true;
    }

    @Override
    public void run(Session session, List<String> arguments) {
        String name = arguments.get(0);
        OperatorSpec operator = Catalog.operator(name);
        if (operator == null) {
            throw new IllegalArgumentException(
                    "there is no operator '" + name + "'" + Names.suggestion(name, choices(), ""));
        } else if (operator.kind() == OperatorSpec.Kind.MEASURE) {
            throw new IllegalArgumentException(operator.name() + " gives values and no image; call it from a script");
        }
        Map<String, Object> values = new LinkedHashMap<>();
        for (String pair : arguments.subList(1, arguments.size())) {
            String[] sides = pair.split("=", 2);
            ParameterSpec parameter = operator.parameter(sides[0]);
            // The operator itself refuses an unknown name, with those that it knows.
            String key = parameter == null ? sides[0] : parameter.name();
            if (values.put(key, parameter == null ? sides[1] : session.value(parameter, sides[1])) != null) {
                throw new IllegalArgumentException("'" + key + "' was given twice");
            }
        }
        if (operator.parameter("channel") != null) {
            session.operateOnChannels(operator.name(), values);
        } else {
            session.operate(operator.name(), values);
        }
    }
}
