package org.polymagick.web.internal.studio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.job.Fault;

/**
 * A step that has been looked up. The preview runs it and each script spells it, so they cannot drift apart.
 *
 * @param arguments in the order of the operator's parameters
 * @param region the rectangle that it is confined to, or the empty text
 */
record Call(OperatorSpec operator, List<Argument> arguments, String region) {
    /**
     * A parameter's value: a picture for an image, and else a text.
     *
     * @param isLiteral whether the text holds what would be read as an escape or a file's name, and must not be
     */
    record Argument(
            ParameterSpec parameter,
            String text,
            boolean isLiteral,
            @Nullable Picture picture) {
        Object value() {
            return picture != null ? picture.frames() : isLiteral ? Magick.literal(text) : text;
        }
    }

    /** Whether an operator can be a step: it gives images, and writes no report. */
    static boolean suits(OperatorSpec operator) {
        return operator.kind() != OperatorSpec.Kind.MEASURE
                && operator.parameters().stream().noneMatch(each -> each.type().equals(ValueTypes.SINK));
    }

    /** Whether its result can go back into a rectangle of the frames. */
    static boolean takesRegion(OperatorSpec operator) {
        return operator.kind() == OperatorSpec.Kind.OPERATION;
    }

    static boolean isImage(ParameterSpec parameter) {
        return parameter.type().equals(ValueTypes.IMAGE) || parameter.type().equals(ValueTypes.IMAGES);
    }

    static Call of(Recipe.Step step, Pictures pictures) {
        OperatorSpec operator = Catalog.operator(step.operator());
        if (operator == null || !suits(operator)) {
            throw Fault.OPTION.error("'" + step.operator() + "' is not an operator that makes a picture");
        } else if (!step.region().isEmpty() && !takesRegion(operator)) {
            throw Fault.OPTION.error(operator.name() + " makes new images, so it cannot work on a region");
        }
        List<Argument> arguments = new ArrayList<>();
        step.values().forEach((name, text) -> {
            ParameterSpec parameter = operator.parameter(name);
            if (parameter == null || !parameter.name().equals(name)) {
                throw Fault.OPTION.error(operator.name() + " has no parameter '" + name + "'");
            }
            arguments.add(argument(parameter, text, step.escapes(), pictures));
        });
        arguments.sort(Comparator.comparingInt(each -> operator.parameters().indexOf(each.parameter())));
        return new Call(operator, List.copyOf(arguments), step.region());
    }

    private static Argument argument(ParameterSpec parameter, String text, boolean escapes, Pictures pictures) {
        if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw Fault.OPTION.error("'" + parameter.name() + "' holds a character that no command line can carry");
        } else if (!isImage(parameter)) {
            boolean isTemplate = parameter.type().equals(ValueTypes.TEMPLATE);
            boolean hasSyntax = text.contains("%") || text.contains("\\") || text.startsWith("@");
            return new Argument(parameter, text, isTemplate && hasSyntax && !escapes, null);
        } else if (!text.matches("\\d{1,9}")) {
            throw Fault.OPTION.error("'" + parameter.name() + "' must be one of the open pictures");
        }
        return new Argument(parameter, "", false, pictures.get(Integer.parseInt(text)));
    }

    /** The result, which may be {@code images} itself. That object's status tells how the call ended. */
    Magick applyTo(Magick images) {
        Map<String, Object> values = new LinkedHashMap<>();
        arguments.forEach(argument -> values.put(argument.parameter().name(), argument.value()));
        return (Magick)
                (region.isEmpty()
                        ? images.mogrify(operator.name(), values)
                        : images.mogrifyRegion(region, operator.name(), values));
    }
}
