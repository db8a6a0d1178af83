package org.polymagick.web;

import org.polymagick.value.ByteSource;

/** A file that came with a request. {@code Read} and {@code Magick.open} take it as it is. */
public interface Upload extends ByteSource {
    /** The name that the client gave, without any folder. */
    @Override
    String getName();

    /** The media type that the client claims, or the empty text. */
    String getType();

    /** Its length in bytes. */
    int getSize();

    /** A copy of its content. */
    byte[] getBytes();

    /** Its content as text. */
    String getText();
}
