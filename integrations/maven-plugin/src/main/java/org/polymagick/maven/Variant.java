package org.polymagick.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.batch.Naming;
import org.polymagick.batch.Refusal;
import org.polymagick.internal.text.Names;

/** A value for each of some names, to fill in where a text has {@code {name}}. {@code {{name}}} gives the braces. */
record Variant(Map<String, String> values) {
    static final String INPUT = "input";
    static final String OUTPUT = "output";

    private static final String NAME = "[A-Za-z][\\w-]*";
    private static final Pattern PLACE = Pattern.compile("\\{(\\{" + NAME + "})}|\\{(" + NAME + ")}");

    /** Every combination of the values, which stand between commas. Each name must tell the outputs apart. */
    static List<Variant> combinations(Map<String, @Nullable String> lists, String outputName) throws Refusal {
        List<Variant> all = List.of(new Variant(Map.of()));
        for (String name : new TreeMap<>(lists).keySet()) {
            List<String> values = valuesOf(name, lists.get(name));
            if (!occursIn(outputName, name)) {
                throw new Refusal("the outputName '" + outputName + "' lacks {" + name
                        + "}, so its variants would write one file");
            }
            List<Variant> longer = new ArrayList<>();
            all.forEach(variant -> values.forEach(value -> longer.add(variant.with(name, value))));
            all = longer;
        }
        return all;
    }

    private static List<String> valuesOf(String name, @Nullable String list) throws Refusal {
        if (!name.matches(NAME) || name.equals(INPUT) || name.equals(OUTPUT)) {
            throw new Refusal("a variant cannot be named '" + name + "'");
        }
        List<String> values = Stream.of(list == null ? new String[0] : list.split(",", -1))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
        if (values.isEmpty()) {
            throw new Refusal("the variant '" + name + "' has no values; write them between commas");
        }
        return values;
    }

    static boolean occursIn(String text, String name) {
        return PLACE.matcher(text).results().anyMatch(place -> name.equals(place.group(2)));
    }

    Variant with(String name, String value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(name, value);
        return new Variant(more);
    }

    /** The naming of this variant's outputs. A percent sign in a value is no escape there. */
    Naming naming(String outputName) throws Refusal {
        Map<String, String> escaped = new TreeMap<>(values);
        escaped.replaceAll((name, value) -> value.replace("%", "%%"));
        return Naming.of(new Variant(escaped).fill(outputName), null);
    }

    String fill(String text) throws Refusal {
        StringBuilder filled = new StringBuilder();
        Matcher place = PLACE.matcher(text);
        while (place.find()) {
            String value = place.group(1) != null ? place.group(1) : values.get(place.group(2));
            if (value == null) {
                throw new Refusal("'" + text + "' has " + place.group() + ", which is no variant"
                        + Names.suggestion(place.group(2), values.keySet(), "; {" + place.group() + "} is plain text"));
            }
            place.appendReplacement(filled, Matcher.quoteReplacement(value));
        }
        return place.appendTail(filled).toString();
    }
}
