package org.polymagick.web.internal.studio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
    /** Whether an operator can be a step: it gives images, and writes no report. */
    static boolean suits(OperatorSpec operator) {
        return operator.kind() != OperatorSpec.Kind.MEASURE
                && operator.parameters().stream().noneMatch(each -> each.type().equals(ValueTypes.SINK));
    }

    /** Whether its result can go back into a rectangle of the frames. */
    static boolean takesRegion(OperatorSpec operator) {
        return operator.kind() == OperatorSpec.Kind.OPERATION;
    }

    static Call of(Recipe.Step step, Pictures pictures) {
        OperatorSpec operator = Catalog.operator(step.operator());
        if (operator == null || !suits(operator)) {
            throw Fault.OPTION.error("'" + step.operator() + "' is not an operator that makes a picture");
        } else if (!step.region().isEmpty() && !takesRegion(operator)) {
            throw Fault.OPTION.error(operator.name() + " makes new images, so it cannot work on a region");
        }
        List<Argument> arguments = new ArrayList<>();
        for (String name : step.values().keySet()) {
            ParameterSpec parameter = operator.parameter(name);
            if (parameter == null || !parameter.name().equals(name)) {
                throw Fault.OPTION.error(operator.name() + " has no parameter '" + name + "'");
            }
            arguments.add(Argument.of(parameter, step, pictures));
        }
        arguments.sort(Comparator.comparingInt(each -> operator.parameters().indexOf(each.parameter())));
        return new Call(operator, List.copyOf(arguments), step.region());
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
