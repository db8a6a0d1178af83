package org.polymagick.internal.catalog;

import java.util.List;
import org.polymagick.internal.image.Resolver;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.syntax.Kernel;
import org.polymagick.internal.text.Decimals;

/** A parameter's entry: see {@link Param}. */
public record ParameterSpec(
        List<String> names,
        String help,
        ValueType<?> type,
        String orElse,
        boolean required,
        boolean fromFile,
        double min,
        double max) {
    public String name() {
        return names.get(0);
    }

    public boolean takesImages() {
        return type.equals(ValueTypes.IMAGE) || type.equals(ValueTypes.IMAGES);
    }

    /** The help, with what is accepted and the default. */
    public String summary() {
        return help + " (" + type.accepted() + (range().isEmpty() ? "" : ", " + range())
                + (required ? "; required" : orElse.isEmpty() ? "" : "; default " + orElse)
                + (names.size() > 1 ? "; also named " + String.join(", ", names.subList(1, names.size())) : "") + ")";
    }

    private String range() {
        if (Double.isFinite(min)) {
            return Decimals.brief(min) + (Double.isFinite(max) ? " to " + Decimals.brief(max) : " or more");
        }
        return Double.isFinite(max) ? "at most " + Decimals.brief(max) : "";
    }

    Object convert(Object given) {
        if (fromFile && given instanceof CharSequence name && type.equals(ValueTypes.IMAGE)) {
            return Resolver.provided().image(name.toString());
        }
        Object value = type.convert(
                fromFile && given instanceof CharSequence text ? IndirectText.resolve(text.toString()) : given);
        if (value instanceof Number number && (number.doubleValue() < min || number.doubleValue() > max)) {
            throw new IllegalArgumentException("'" + given + "' is out of range: give " + range());
        } else if (value instanceof Kernel kernel) {
            kernel.members().forEach(each -> Job.current().limits().checkKernel(Math.max(each.width(), each.height())));
        }
        return value;
    }
}
