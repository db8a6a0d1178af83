package org.polymagick.internal.codec.svg;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Limit;

/**
 * A CSS selector of types, classes, ids, attributes and the four combinators. Its specificity has 10 bits each for ids,
 * classes and types.
 */
record Selector(List<Step> steps, int specificity) {
    private static final int ID = 1 << 20;
    private static final int CLASS = 1 << 10;
    private static final Pattern TOKEN = Pattern.compile("\\G(?:\\s*+(?<combinator>[>+~])\\s*+|\\s++"
            + "|(?<mark>[.#:]?)(?<name>[^\\s.#:\\[\\]>+~()\\\\]++)"
            + "|\\[\\s*+(?<key>[\\w-]++)\\s*+(?:(?<test>[~^$*]?=)\\s*+[\"']?(?<value>[^\"'\\]]*+)[\"']?\\s*+)?])");

    /** What one element must be, and how the element of the step before relates to it. */
    record Step(char combinator, List<Predicate<Place>> tests) {}

    /** An element among its relatives. */
    record Place(
            Element element,
            @Nullable Place parent,
            @Nullable Place previous) {}

    /** The selector, or null if it is not understood. */
    static @Nullable Selector parse(String text) {
        List<Step> steps = new ArrayList<>(List.of(new Step(' ', new ArrayList<>())));
        int specificity = 0;
        int end = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); end = token.end()) {
            List<Predicate<Place>> tests = steps.get(steps.size() - 1).tests();
            if (token.group("key") != null) {
                tests.add(attribute(token.group("key"), token.group("test"), token.group("value")));
                specificity += CLASS;
            } else if (token.group("name") != null) {
                Predicate<Place> test = named(token.group("mark"), token.group("name"));
                if (test == null) {
                    return null;
                }
                tests.add(test);
                specificity += weight(token.group());
            } else {
                String combinator = Objects.requireNonNullElse(token.group("combinator"), " ");
                steps.add(new Step(combinator.charAt(0), new ArrayList<>()));
            }
        }
        return end == text.length()
                        && end > 0
                        && steps.size() <= Job.current().limits().of(Limit.NESTING)
                ? new Selector(steps, specificity)
                : null;
    }

    private static int weight(String token) {
        return switch (token.charAt(0)) {
            case '#' -> ID;
            case '.', ':' -> CLASS;
            case '*' -> 0;
            default -> 1;
        };
    }

    private static @Nullable Predicate<Place> named(String mark, String name) {
        return switch (mark) {
            case "#" -> attribute("id", "=", name);
            case "." -> attribute("class", "~=", name);
            case "" -> place -> name.equals("*") || place.element().tag.equalsIgnoreCase(name);
            default ->
                switch (name) {
                    case "root" -> place -> place.parent() == null;
                    case "first-child" -> place -> place.previous() == null;
                    case "hover", "active", "focus", "visited", "target" -> place -> false;
                    default -> null;
                };
        };
    }

    private static Predicate<Place> attribute(String key, @Nullable String test, String wanted) {
        return place -> {
            String value = place.element().attributes.get(key);
            return value != null
                    && switch (Objects.requireNonNullElse(test, "")) {
                        case "=" -> value.equals(wanted);
                        case "^=" -> value.startsWith(wanted);
                        case "$=" -> value.endsWith(wanted);
                        case "*=" -> value.contains(wanted);
                        case "~=" ->
                            value.contains(wanted)
                                    && List.of(value.split("\\s+", -1)).contains(wanted);
                        default -> true;
                    };
        };
    }

    boolean matches(Place place) {
        return passes(steps.size() - 1, place) && leadsTo(steps.size() - 1, place, new HashSet<>());
    }

    private boolean passes(int step, Place place) {
        for (Predicate<Place> test : steps.get(step).tests()) {
            if (!test.test(place)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the steps before this one find their elements. {@code tried} keeps the search from growing exponentially. */
    private boolean leadsTo(int step, Place place, Set<List<Object>> tried) {
        if (step == 0) {
            return true;
        }
        char combinator = steps.get(step).combinator();
        boolean upwards = combinator == ' ' || combinator == '>';
        Place other = place;
        do {
            other = upwards ? other.parent() : other.previous();
            if (other != null
                    && passes(step - 1, other)
                    && tried.add(List.of(step, other.element()))
                    && leadsTo(step - 1, other, tried)) {
                return true;
            }
        } while (other != null && (combinator == ' ' || combinator == '~'));
        return false;
    }
}
