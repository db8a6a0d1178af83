package org.polymagick.internal.operator;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a public record as a method of {@code Magick}, in every language. Its name is the method's, the first
 * paragraph of its Javadoc is its help, its package is its family, and its components are its {@link Param}s. The first
 * of them is the one that a positional argument gives.
 *
 * <p>The record implements {@link Operation} (usually as a {@link FrameOperator}), {@link Producer} or {@link Measure}.
 * It refuses a bad value by throwing {@link IllegalArgumentException}, which reaches the user as error 410 under the
 * operator's name.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Operator {
    /** The method's name, where the record cannot have it. */
    String name() default "";

    /** Other names of the method. */
    String[] aliases() default {};

    /**
     * ImageMagick's command-line options for it. Each is the option and then, with spaces between them, where the
     * parameters come from:
     *
     * <ul>
     *   <li>{@code name} takes the next word, which for an image is a file's name;
     *   <li>{@code name=value} is fixed;
     *   <li>{@code [name]} takes the setting of that name if one was given, and {@code [name=setting]} another;
     *   <li>{@code <name>} takes the last image off the list.
     * </ul>
     *
     * <p>A {@code channel} parameter takes the {@code -channel} setting without being named.
     */
    String[] option() default {};

    /** The arguments of a typical call, in Groovy, for the help. */
    String example() default "";

    /** Whether it also works on an object that holds no image. */
    boolean allowsEmpty() default false;
}
