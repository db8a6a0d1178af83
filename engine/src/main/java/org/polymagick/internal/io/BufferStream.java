package org.polymagick.internal.io;

import java.io.InputStream;
import java.nio.ByteBuffer;

/** Reads a buffer, which may be a mapped file, and leaves its position alone. */
public final class BufferStream extends InputStream {
    private final ByteBuffer data;

    public BufferStream(ByteBuffer data) {
        this.data = data.duplicate();
    }

    @Override
    public int read() {
        return data.hasRemaining() ? Byte.toUnsignedInt(data.get()) : -1;
    }

    @Override
    public int read(byte[] into, int from, int wanted) {
        int count = Math.min(wanted, data.remaining());
        data.get(into, from, count);
        return count == 0 && wanted > 0 ? -1 : count;
    }

    @Override
    public int available() {
        return data.remaining();
    }
}
