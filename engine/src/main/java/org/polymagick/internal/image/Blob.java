package org.polymagick.internal.image;

/**
 * Bytes that a script gives to an operator, by themselves or as the name of a file. The file is read if and when they are
 * asked for, so a name may also be just a name.
 */
public interface Blob {
    /** The text that was given, which is empty for bytes. */
    String name();

    /** The bytes, of which an empty name has none. The array must not be changed. */
    byte[] bytes();
}
