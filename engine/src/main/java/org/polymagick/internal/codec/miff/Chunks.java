package org.polymagick.internal.codec.miff;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.polymagick.internal.job.Fault;

/** A Zip or BZip stream cut into pieces, each of which starts with its length. */
final class Chunks extends OutputStream {
    /** A length this great is really the {@code id=I} that starts the next frame. */
    private static final int NOT_A_LENGTH = 0x2000_0000;

    /** ImageMagick takes a piece up to a row's length plus 600 bytes. */
    private static final int LEAST_BYTES = 512;

    private final OutputStream out;
    private final int chunkBytes;

    /**
     * Holds up to two pieces, so that the last can be a full one. ImageMagick stops reading once it has every pixel, and
     * would take a piece that held only the stream's checksum for the next frame.
     */
    private final ByteBuffer pending;

    Chunks(OutputStream out, int rowBytes) {
        this.out = out;
        this.chunkBytes = Math.max(LEAST_BYTES, rowBytes);
        this.pending = ByteBuffer.allocate(2 * chunkBytes);
    }

    /** The pieces that start at the buffer's position, which moves past them. */
    static ByteBuffer take(ByteBuffer in) {
        int start = in.position();
        while (in.remaining() >= Integer.BYTES && Integer.compareUnsigned(in.getInt(in.position()), NOT_A_LENGTH) < 0) {
            int length = in.getInt();
            if (length > in.remaining()) {
                Fault.CORRUPT.warn("the MIFF file is truncated");
            }
            in.position(in.position() + Math.min(length, in.remaining()));
        }
        return in.slice(start, in.position() - start);
    }

    static InputStream joined(ByteBuffer chunks) {
        ByteBuffer in = chunks.duplicate();
        ByteBuffer joined = ByteBuffer.allocate(in.remaining());
        while (in.remaining() >= Integer.BYTES) {
            int length = Math.min(in.getInt(), in.remaining());
            joined.put(in.slice(in.position(), length));
            in.position(in.position() + length);
        }
        return new ByteArrayInputStream(joined.array(), 0, joined.position());
    }

    @Override
    public void write(int value) throws IOException {
        if (!pending.hasRemaining()) {
            emit(chunkBytes);
        }
        pending.put((byte) value);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        for (int i = 0; i < count; i++) {
            write(bytes[from + i]);
        }
    }

    private void emit(int count) throws IOException {
        out.write(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
        out.write(pending.array(), 0, count);
        pending.flip().position(count).compact();
    }

    /** Writes what is left, and leaves the underlying stream open. */
    @Override
    public void close() throws IOException {
        if (pending.position() > chunkBytes) {
            emit(pending.position() - chunkBytes);
        }
        if (pending.position() > 0) {
            emit(pending.position());
        }
    }
}
