package org.polymagick.internal.call;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Arguments;
import org.polymagick.internal.catalog.Assignment;
import org.polymagick.internal.catalog.AttributeName;
import org.polymagick.internal.catalog.Escapes;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Quantity;
import org.polymagick.internal.text.Literal;
import org.polymagick.value.Color;
import org.polymagick.value.Keyword;
import org.polymagick.value.Level;

/** {@code Set} and {@code Get}. */
final class AttributeMethods {
    private static final String STRICT = "strict";

    private AttributeMethods() {}

    static Outcome set(ImageList list, Arguments given) {
        // As in PerlMagick, a lone argument is the size.
        Arguments pairs = given.positional().size() == 1
                ? given.withoutPositional("size", given.positional().get(0))
                : given.paired();
        Arguments arguments = pairs.unnaming(STRICT);
        boolean strict = list.isStrict();
        for (Object value : ValueTypes.items(arguments.positional())) {
            strict = ValueTypes.BOOLEAN.convert(value);
        }
        List<Assignment> assignments = Assignment.of(arguments.named());
        List<Image> frames = list.frames();
        for (Assignment assignment : assignments) {
            frames = assignment.applyTo(frames);
        }
        list.replace(frames);
        list.remember(assignments.stream()
                .filter(each -> each.isSetting() || (list.size() == 0 && !each.isGlobal()))
                .toList());
        list.setStrict(strict);
        return Outcome.DONE;
    }

    static Outcome get(ImageList list, Arguments arguments) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Object name : ValueTypes.items(arguments.positional())) {
            values.add(forScripts(list, value(list, ValueTypes.text(name))));
        }
        if (values.isEmpty()) {
            throw new IllegalArgumentException("give the name of an attribute");
        }
        boolean single =
                arguments.positional().size() == 1 && arguments.positional().get(0) instanceof CharSequence;
        return Outcome.of(single ? values.get(0) : values);
    }

    private static @Nullable Object value(ImageList list, String name) {
        if (name.equalsIgnoreCase(STRICT)) {
            return list.isStrict();
        } else if (name.startsWith("%") || (name.contains("%") && !name.contains(":"))) {
            return list.size() == 0 ? null : Escapes.template(name).textFor(list.first());
        }
        AttributeName attribute = AttributeName.of(Literal.restore(name));
        return list.size() == 0 ? attribute.valueIn(list.settings().attributes()) : attribute.valueIn(list.first());
    }

    /** A number, a boolean, a string, bytes or images. A colour is its quantum values, as in PerlMagick. */
    private static @Nullable Object forScripts(ImageList list, @Nullable Object value) {
        if (value instanceof Level level) {
            return forScripts(list, level.unit() * Level.QUANTUM);
        } else if (value instanceof Quantity quantity) {
            return quantity.count();
        } else if (value instanceof Double number && number == number.intValue()) {
            return number.intValue();
        } else if (value == null || value instanceof Number || value instanceof Boolean) {
            return value;
        } else if (value instanceof byte[] bytes) {
            return bytes.clone();
        } else if (value instanceof Image image) {
            return list.sibling(List.of(image));
        } else if (value instanceof Color color) {
            return Stream.of(color.red(), color.green(), color.blue(), color.alpha())
                    .map(unit -> Long.toString(Math.round(unit * Level.QUANTUM)))
                    .collect(Collectors.joining(","));
        }
        return value instanceof Keyword word ? word.keyword() : value.toString();
    }
}
