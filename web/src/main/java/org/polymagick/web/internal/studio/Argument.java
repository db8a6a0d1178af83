package org.polymagick.web.internal.studio;

import java.util.Base64;
import java.util.Objects;
import org.polymagick.Magick;
import org.polymagick.internal.catalog.ParameterSpec;
import org.polymagick.internal.catalog.ValueTypes;
import org.polymagick.internal.job.Fault;

/** The value of one parameter in a {@link Call}. */
sealed interface Argument {
    ParameterSpec parameter();

    /** What the operator is given. */
    Object value();

    /** What was typed. It is literal if it holds what the operator would read as an escape or a file's name, and must not. */
    record Text(ParameterSpec parameter, String text, boolean isLiteral) implements Argument {
        @Override
        public Object value() {
            return isLiteral ? Magick.literal(text) : text;
        }
    }

    /** Another open picture. */
    record Image(ParameterSpec parameter, Picture picture) implements Argument {
        @Override
        public Object value() {
            return picture.frames();
        }
    }

    /** A file that is no picture, such as a profile. The Studio has its content, and a script reads it by its name. */
    record Attachment(ParameterSpec parameter, String name, String base64) implements Argument {
        @Override
        public Object value() {
            try {
                return Base64.getDecoder().decode(base64);
            } catch (IllegalArgumentException e) {
                throw Fault.OPTION.error("the content of '" + name + "' is not in Base64", e);
            }
        }
    }

    static Argument of(ParameterSpec parameter, Recipe.Step step, Pictures pictures) {
        String text = Objects.requireNonNull(step.values().get(parameter.name()));
        String content = step.files().get(parameter.name());
        if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw Fault.OPTION.error("'" + parameter.name() + "' holds a character that no command line can carry");
        } else if (content != null) {
            return new Attachment(parameter, text, content);
        } else if (!parameter.takesImages()) {
            boolean isTemplate = parameter.type().equals(ValueTypes.TEMPLATE);
            boolean hasSyntax = text.contains("%") || text.contains("\\") || text.startsWith("@");
            return new Text(parameter, text, isTemplate && hasSyntax && !step.escapes());
        } else if (!text.matches("\\d{1,9}")) {
            throw Fault.OPTION.error("'" + parameter.name() + "' must be one of the open pictures");
        }
        return new Image(parameter, pictures.get(Integer.parseInt(text)));
    }
}
