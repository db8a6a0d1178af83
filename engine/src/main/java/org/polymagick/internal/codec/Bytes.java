package org.polymagick.internal.codec;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Arrays out of a file's buffer, and into a stream. */
public final class Bytes {
    private Bytes() {}

    /** A copy of all from index 0 to the limit. The buffer does not move, so threads may share it. */
    public static byte[] of(ByteBuffer data) {
        byte[] bytes = new byte[data.limit()];
        data.get(0, bytes);
        return bytes;
    }

    /** Writes from a sink, which cannot throw {@link IOException}: see {@link Encoder#encode}. */
    public static void write(OutputStream out, byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
