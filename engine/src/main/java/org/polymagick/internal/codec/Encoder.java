package org.polymagick.internal.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.polymagick.internal.image.Image;

/** Writes a format. The same frames always give the same bytes. */
public interface Encoder {
    /**
     * Writes frames that have been fitted to the format's {@link Trait}s. The user's settings are among their
     * attributes. A sink that cannot throw {@link IOException} wraps it in an {@link UncheckedIOException}.
     */
    void encode(List<Image> frames, OutputStream out) throws IOException;
}
