package org.polymagick.internal.argv;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.Settings;

/**
 * Spells a method's call as options: ImageMagick's own where they mean exactly the same, and else {@code -call}. The
 * words take back the settings that they make, and assume that no others are in force.
 */
public final class CallWords {
    /** An {@link IrregularOperator} that acts as its declared {@code form} would, while a parameter matches a pattern. */
    private record Idiom(String operator, String form, String parameter, String pattern) {}

    private static final String PAINT = " [fill] [stroke] [strokewidth]";

    private static final List<Idiom> IDIOMS = List.of(
            new Idiom(
                    "Annotate",
                    "-annotate geometry text [font] [pointsize] [undercolor]" + PAINT,
                    "geometry",
                    "([-+]\\d+){2}"),
            new Idiom("Crop", "-crop geometry", "geometry", "\\d+x\\d+([-+]\\d+){2}!?"),
            new Idiom(
                    "Draw",
                    "-draw primitive" + PAINT,
                    "primitive",
                    "(stroke-line(cap|join) round ){0,2}(line|rectangle|circle|ellipse|polyline|polygon) [-\\d., ]+"),
            new Idiom("Level", "-level levels [channel]", "levels", ".*%.*"),
            new Idiom("Morphology", "-morphology method kernel [channel]", "method", "\\w+"),
            new Idiom("Rotate", "-rotate degrees", "degrees", "-?[\\d.]+"));

    private CallWords() {}

    /** Spells a call, from the word for each given parameter under its first name. An image's is a file's name. */
    public static List<String> of(OperatorSpec operator, Map<String, String> values) {
        boolean plain = values.values().stream().noneMatch(Session::hasEscapes);
        for (List<String> form : plain ? forms(operator, values) : List.<List<String>>of()) {
            List<String> words = fill(form, operator, values);
            if (words != null) {
                return words;
            }
        }
        List<String> words = new ArrayList<>(List.of(CallOption.CALL.word(), operator.name()));
        values.forEach((name, value) -> words.add(name + "=" + value));
        return words;
    }

    private static List<List<String>> forms(OperatorSpec operator, Map<String, String> values) {
        Stream<String> declared = DeclaredOption.of(operator).stream()
                .filter(option -> option.equals(Options.COMMON.find(option.word())))
                .map(option -> String.join(" ", option.parts()) + (option.usesChannels() ? " [channel]" : ""));
        Stream<String> irregular = IDIOMS.stream()
                .filter(idiom -> idiom.operator().equals(operator.name()))
                .filter(idiom -> values.getOrDefault(idiom.parameter(), "").matches(idiom.pattern()))
                .map(Idiom::form);
        return Stream.concat(declared, irregular)
                .map(form -> List.of(form.split(" ", -1)))
                .toList();
    }

    /** The words of that form, or null if it cannot carry exactly those values. */
    private static @Nullable List<String> fill(List<String> form, OperatorSpec operator, Map<String, String> values) {
        Map<String, String> left = new LinkedHashMap<>(values);
        List<String> before = new ArrayList<>();
        List<String> words = new ArrayList<>(form.subList(0, 1));
        List<String> after = new ArrayList<>();
        for (String part : form.subList(1, form.size())) {
            if (part.startsWith("<")) {
                return null;
            }
            boolean isSetting = part.startsWith("[");
            String[] sides = (isSetting ? part.substring(1, part.length() - 1) : part).split("=", 2);
            ParameterSpec parameter = Objects.requireNonNull(operator.parameter(sides[0]), part);
            String value = left.remove(parameter.name());
            String last = sides[sides.length - 1];
            if (isSetting) {
                if (new Session(List.of(), Settings.NONE).has(last) || (value != null && !isSetting(last))) {
                    return null;
                } else if (value != null) {
                    before.addAll(List.of("-" + last, value));
                    after.add("+" + last);
                }
            } else if (sides.length > 1) {
                if (!last.equals(value != null ? value : parameter.orElse())) {
                    return null;
                }
            } else if (value == null) {
                return null;
            } else {
                words.add(value);
            }
        }
        return left.isEmpty()
                ? Stream.of(before, words, after).flatMap(List::stream).toList()
                : null;
    }

    private static boolean isSetting(String name) {
        Option option = Options.COMMON.find("-" + name);
        return option != null && option.role() == Option.Role.SETTING && option.arity() == 1;
    }
}
