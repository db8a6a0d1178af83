package org.polymagick.web.internal.studio;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.catalog.Catalog;
import org.polymagick.internal.catalog.FormatSpec;
import org.polymagick.internal.catalog.OperatorSpec;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.codec.Trait;

/** The catalogue as the page gets it: all that it needs to search the operators and to build their forms. */
record Forms(List<Form> operators, List<Format> formats) {
    /** @param example the values that the form starts with */
    record Form(
            String name,
            List<String> aliases,
            String family,
            String help,
            boolean takesRegion,
            Map<String, String> example,
            List<Field> fields) {

        static Form of(OperatorSpec operator) {
            return new Form(
                    operator.name(),
                    operator.names().subList(1, operator.names().size()),
                    operator.family(),
                    operator.help(),
                    Call.takesRegion(operator),
                    Example.values(operator),
                    operator.parameters().stream().map(Field::of).toList());
        }
    }

    /** @param type the name of its kind of value, which is {@code template} for a text that can hold escapes */
    record Field(
            String name,
            String help,
            String type,
            List<String> choices,
            String orElse,
            boolean required,
            @Nullable Double min,
            @Nullable Double max) {

        static Field of(ParameterSpec parameter) {
            return new Field(
                    parameter.name(),
                    parameter.help(),
                    parameter.type().equals(ValueTypes.TEMPLATE)
                            ? "template"
                            : parameter.type().name(),
                    parameter.type().choices(),
                    parameter.orElse(),
                    parameter.required(),
                    Double.isFinite(parameter.min()) ? parameter.min() : null,
                    Double.isFinite(parameter.max()) ? parameter.max() : null);
        }
    }

    record Format(String name, String help, boolean isLossy) {
        static Format of(FormatSpec format) {
            return new Format(format.name(), format.help(), format.has(Trait.LOSSY));
        }
    }

    static Forms ofCatalogue() {
        return new Forms(
                Catalog.operators().stream().filter(Call::suits).map(Form::of).toList(),
                Catalog.formats().stream().filter(Target::suits).map(Format::of).toList());
    }
}
