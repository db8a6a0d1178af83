package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.polymagick.internal.catalog.FormatAttributes;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.io.Loader;
import org.polymagick.internal.io.Saver;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** Writes images to bytes and reads them back, as a user's calls would. */
public final class Blobs {
    private Blobs() {}

    public static byte[] written(String format, Image... frames) {
        return new Saver(Stream.of(frames)
                        .map(frame -> frame.with(FormatAttributes.CHOSEN, format))
                        .toList())
                .blobs()
                .get(0);
    }

    /** The frames of bytes or of a named file. */
    public static List<Image> read(Object source, Attributes settings) {
        return new Loader(settings).load(source);
    }

    public static Image first(Object source) {
        return read(source, Attributes.NONE).get(0);
    }

    /** The error that reading and decoding give. */
    public static Status refusal(Object source) {
        return assertThrows(MagickException.class, () -> Pictures.bytes(first(source)))
                .status();
    }

    /** The image after it was written in that format and read again. */
    public static Image through(String format, Image image) {
        return first(written(format, image));
    }

    /** Checks that the work fails with that code, and a message that has those words. */
    public static void assertRefused(int code, String words, Runnable work) {
        MagickException error = assertThrows(MagickException.class, work::run);
        assertEquals(code, error.status().code(), error.getMessage());
        assertTrue(error.getMessage().contains(words), error.getMessage());
    }
}
