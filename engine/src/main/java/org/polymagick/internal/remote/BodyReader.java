package org.polymagick.internal.remote;

import java.io.IOException;
import java.io.InputStream;

/** Takes the bytes that a server or a command sends, on the thread of the {@link Transfer}. */
@FunctionalInterface
public interface BodyReader<T> {
    /** Reads to the end, and leaves the stream open. */
    T read(InputStream body) throws IOException;
}
