package org.polymagick.internal.image;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an attribute for {@code Set} and {@code Get}. The first sentence of the Javadoc is its help. It stands on one
 * of three public static members:
 *
 * <ul>
 *   <li>a {@link Key} field, for a value that is only stored;
 *   <li>a method {@code T name(Image)}, which computes the value;
 *   <li>a method {@code Image name(Image, T)}, which sets it.
 * </ul>
 *
 * <p>Members that share a name make up one attribute, and a method takes precedence over a key. A name that ends in
 * {@code []}, such as {@code pixel[]}, takes an index: its methods have an {@code int[]} after the image. One that ends
 * in a colon, such as {@code exif:}, stands for every name with that prefix: its methods get the rest as a {@code
 * String}. A method that needs the other frames takes a {@link ListedImage} in place of the image; one that
 * concerns the whole process takes neither, and as a setter returns nothing.
 */
@Retention(RetentionPolicy.SOURCE)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Attribute {
    /** The name, then any aliases. */
    String[] value();
}
