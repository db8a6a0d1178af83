package org.polymagick.internal.operator;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a parameter of an {@link Operator}. A component {@code blackPoint} is {@code black-point} to scripts. It is
 * required unless it has a default or is {@code @Nullable}.
 *
 * <p>Its type is {@code int}, {@code double}, {@code boolean} or their boxes, {@code String}, {@code double[]}, {@code
 * byte[]}, {@code Blob}, {@code Template}, {@code TextSink}, {@code Image},
 * {@code List<Image>}, an enumeration of {@code Keyword}s from the public values, or any public
 * class with a static {@code parse(String)}. A {@code List<String>} in first place takes every positional argument.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.RECORD_COMPONENT)
public @interface Param {
    /** A line of help, in lower case and without a full stop. */
    String value();

    /** The default, as a script would write it. */
    String orElse() default "";

    /** Other names of the parameter. */
    String[] aliases() default {};

    /** Whether a file may stand for the value: any name for an image, and {@code @name}, where allowed, for a text. */
    boolean fromFile() default false;

    /** The least value of a number. */
    double min() default Double.NEGATIVE_INFINITY;

    /** The greatest value of a number. */
    double max() default Double.POSITIVE_INFINITY;
}
