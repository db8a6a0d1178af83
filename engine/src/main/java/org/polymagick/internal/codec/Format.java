package org.polymagick.internal.codec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a public class as a format. It has a public constructor without parameters and implements {@link Decoder},
 * {@link Encoder}, both, or some of {@link Generator}, {@link Derivation} and {@link Depiction}. The first sentence of
 * its Javadoc describes the format to users. The class is not loaded until the format is used.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Format {
    /** The name in capitals, then any others. Each works as a {@code name:} prefix and as an extension. */
    String[] names();

    String mime() default "";

    /** The ways in which a file can start, one byte to a character; {@code ?} stands for any byte. */
    String[] magic() default {};

    Trait[] traits() default {};
}
