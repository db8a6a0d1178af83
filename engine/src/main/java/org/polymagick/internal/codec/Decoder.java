package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.List;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** Reads a format. */
public interface Decoder {
    /**
     * Parses the headers and the structure, and returns at least one frame whose pixels are decoded when first read. A
     * file that is cut off or damaged gives a {@code CORRUPT} warning and the rows that exist; one with nothing to show
     * gives the error. The caller adds the file's name to messages, and sets the name, size, format and scene.
     *
     * @param data the whole file from index 0, big-endian, which never changes; it may have no backing array, and other
     *     threads share it, so use absolute reads or a duplicate
     * @param settings what the user has set, such as the size and depth of a raw file
     */
    List<Image> decode(ByteBuffer data, Attributes settings);
}
