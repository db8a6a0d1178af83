package org.polymagick.internal.catalog.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.ValueType;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.operator.Measure;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.text.Names;

/** Gives the keywords that each attribute or parameter of that name takes, such as the filters. */
@Operator(example = "'filter'", allowsEmpty = true)
public record QueryOption(
        @Param("names; with none, it gives every name that takes keywords") @Nullable
        List<String> names) implements Measure<List<String>> {
    @Override
    public List<String> measure(List<Image> frames) {
        Map<String, List<String>> choices = choices();
        if (names == null || names.isEmpty()) {
            return List.copyOf(choices.keySet());
        }
        List<String> keywords = new ArrayList<>();
        for (String name : names) {
            String known = choices.keySet().stream()
                    .filter(each -> Names.isAmong(name, List.of(each)))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("nothing named '" + name + "' takes keywords"
                            + Names.suggestion(name, choices.keySet(), "")));
            keywords.addAll(choices.getOrDefault(known, List.of()));
        }
        return keywords;
    }

    /** Many operators have a {@code method}, so an operator's own name stands for its first keyword parameter too. */
    private static Map<String, List<String>> choices() {
        Map<String, List<String>> choices = new TreeMap<>();
        BiConsumer<String, @Nullable ValueType<?>> add = (name, type) -> {
            if (type != null && !type.choices().isEmpty()) {
                choices.putIfAbsent(name.toLowerCase(Locale.ROOT), type.choices());
            }
        };
        Catalog.attributes()
                .forEach(attribute -> attribute.names().forEach(name -> add.accept(name, attribute.type())));
        for (OperatorSpec operator : Catalog.operators()) {
            for (ParameterSpec parameter : operator.parameters()) {
                add.accept(operator.name(), parameter.type());
                add.accept(parameter.name(), parameter.type());
            }
        }
        return choices;
    }
}
