package org.polymagick.web.internal.studio;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.polymagick.internal.catalog.ValueTypes;

/** Writes calls as a script: one chain, from opening the picture to writing the target. */
enum ScriptText {
    GROOVY("", "", ""),
    JS("{ ", " }", ";");

    private static final String NEXT = "\n    .";

    /** A number that both languages read as it looks, which 010 is not. */
    private static final Pattern NUMBER = Pattern.compile("0|-?(0\\.\\d{1,9}|[1-9]\\d{0,8}(\\.\\d{1,6})?)");

    private final String beforeNames;
    private final String afterNames;
    private final String end;

    ScriptText(String beforeNames, String afterNames, String end) {
        this.beforeNames = beforeNames;
        this.afterNames = afterNames;
        this.end = end;
    }

    String of(Picture picture, List<Call> calls, Target target) {
        List<String> chain = opening(picture, calls.isEmpty() ? List.of() : List.of("seed: " + Picture.SEED));
        calls.forEach(call -> chain.add(spell(call)));
        List<String> quality = target.quality() == null ? List.of() : List.of("quality: " + target.quality());
        chain.add(call("write", List.of(quote(target.written())), quality));
        return String.join(NEXT, chain) + end + "\n";
    }

    private List<String> opening(Picture picture, List<String> attributes) {
        String name = text(picture.origin().name(), picture.origin().looksLikeSyntax());
        List<String> chain = new ArrayList<>(List.of(call("Magick.open", List.of(name), attributes)));
        picture.preparation().forEach(operator -> chain.add(method(operator) + "()"));
        return chain;
    }

    private String spell(Call call) {
        String operator = call.operator().name();
        List<Argument> arguments = call.arguments();
        List<String> positional = new ArrayList<>();
        if (!call.region().isEmpty()) {
            positional.addAll(List.of(quote(call.region()), quote(operator)));
        }
        if (arguments.size() == 1 && standsAlone(arguments.get(0), call)) {
            positional.add(value(arguments.get(0)));
            arguments = List.of();
        }
        List<String> named = arguments.stream()
                .map(argument -> key(argument.parameter().name()) + ": " + value(argument))
                .toList();
        return call(call.region().isEmpty() ? method(operator) : "mogrifyRegion", positional, named);
    }

    /** The first parameter needs no name, unless a bare {@code true} would leave the reader guessing. */
    private static boolean standsAlone(Argument argument, Call call) {
        return argument.parameter().equals(call.operator().parameters().get(0))
                && !argument.parameter().type().equals(ValueTypes.BOOLEAN);
    }

    private String call(String method, List<String> positional, List<String> named) {
        List<String> arguments = new ArrayList<>(positional);
        if (!named.isEmpty()) {
            arguments.add(beforeNames + String.join(", ", named) + afterNames);
        }
        return method + "(" + String.join(", ", arguments) + ")";
    }

    private String value(Argument argument) {
        if (argument instanceof Argument.Image image) {
            return String.join(".", opening(image.picture(), List.of()));
        } else if (argument instanceof Argument.Attachment file) {
            return quote(file.name());
        }
        Argument.Text given = (Argument.Text) argument;
        String text = given.text();
        Object type = argument.parameter().type();
        boolean isNumber = Set.of(ValueTypes.NUMBER, ValueTypes.INTEGER).contains(type)
                && NUMBER.matcher(text).matches();
        boolean isTruth = type.equals(ValueTypes.BOOLEAN) && text.matches("true|false");
        return isNumber || isTruth ? text : text(text, given.isLiteral());
    }

    private static String method(String operator) {
        boolean initials = operator.equals(operator.toUpperCase(Locale.ROOT));
        int capitals = initials ? operator.length() : 1;
        return operator.substring(0, capitals).toLowerCase(Locale.ROOT) + operator.substring(capitals);
    }

    private static String key(String parameter) {
        return Pattern.compile("-(.)")
                .matcher(parameter)
                .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    }

    private static String text(String text, boolean isLiteral) {
        return isLiteral ? "Magick.literal(" + quote(text) + ")" : quote(text);
    }

    /** In single quotes, where neither language fills in a {@code $}. What cannot be seen is spelt out. */
    private static String quote(String text) {
        return text.chars().mapToObj(c -> escape((char) c)).collect(Collectors.joining("", "'", "'"));
    }

    private static String escape(char c) {
        return switch (c) {
            case '\\', '\'' -> "\\" + c;
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default ->
                switch (Character.getType(c)) {
                    case Character.CONTROL,
                            Character.FORMAT,
                            Character.UNASSIGNED,
                            Character.LINE_SEPARATOR,
                            Character.PARAGRAPH_SEPARATOR -> String.format(Locale.ROOT, "\\u%04x", (int) c);
                    default -> String.valueOf(c);
                };
        };
    }
}
