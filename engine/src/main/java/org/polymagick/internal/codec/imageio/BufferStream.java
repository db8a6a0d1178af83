package org.polymagick.internal.codec.imageio;

import java.nio.ByteBuffer;
import java.util.Objects;
import javax.imageio.stream.ImageInputStreamImpl;
import org.polymagick.internal.job.Job;

/** A file's bytes as ImageIO wants them, with no copy and no cache on disk. */
final class BufferStream extends ImageInputStreamImpl {
    private static final int READS_BETWEEN_CHECKS = 1 << 12;

    private final ByteBuffer data;
    private final Job job = Job.current();
    private int reads;
    private boolean exhausted;

    BufferStream(ByteBuffer data) {
        this.data = data;
    }

    /** Whether the reader has asked for bytes after the last. */
    boolean isExhausted() {
        return exhausted;
    }

    @Override
    public int read() {
        return available() == 0 ? -1 : data.get((int) streamPos++) & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int count) {
        Objects.checkFromIndexSize(from, count, bytes.length);
        if (count == 0) {
            return 0;
        }
        int length = Math.min(count, available());
        if (length == 0) {
            return -1;
        }
        data.get((int) streamPos, bytes, from, length);
        streamPos += length;
        return length;
    }

    /** Every read passes here, which is the only way to stop a library that runs past the time limit. */
    private int available() {
        if (++reads % READS_BETWEEN_CHECKS == 0) {
            job.checkpoint();
        }
        bitOffset = 0;
        exhausted |= streamPos >= data.limit();
        return (int) Math.max(0, data.limit() - streamPos);
    }

    @Override
    public long length() {
        return data.limit();
    }
}
