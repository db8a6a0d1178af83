package org.polymagick.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;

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
}
