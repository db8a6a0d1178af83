package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;

/**
 * The zlib stream that runs through the IDAT chunks, or the fdAT chunks of one frame. Damage is found by the chunks'
 * own checksums, which cover a fraction of the bytes that zlib's does, so the stream is inflated bare.
 */
final class ImageData {
    private static final Set<String> ENDINGS = Set.of("IEND", "fcTL");

    private final Inflater inflater = new Inflater(true);
    private final String name;
    private @Nullable Chunk next;
    private int zlibHeaderLeft = 2;
    private boolean reported;
    private boolean closed;

    /** {@code truncated} says that the caller knows, and has said, that the file is cut off. */
    ImageData(Chunk first, boolean truncated) {
        this.name = first.name();
        this.next = first;
        this.reported = truncated;
    }

    /** Inflates {@code count} bytes into the start of {@code bytes}, and returns how many there were. */
    int read(byte[] bytes, int count) {
        if (closed) {
            return 0;
        }
        long before = inflater.getBytesWritten();
        int done = 0;
        try {
            while (done < count) {
                int inflated = inflater.inflate(bytes, done, count - done);
                done += inflated;
                if (inflated == 0 && (inflater.finished() || !feed())) {
                    fail("is truncated");
                    break;
                }
            }
        } catch (DataFormatException e) {
            done = (int) (inflater.getBytesWritten() - before);
            fail("is damaged: " + e.getMessage());
        }
        return done;
    }

    private boolean feed() {
        Chunk chunk = next;
        while (chunk != null && !chunk.name().equals(name)) {
            chunk = chunk.isNamed() && !ENDINGS.contains(chunk.name()) ? chunk.next() : null;
        }
        if (chunk == null) {
            return false;
        } else if (!chunk.isCut() && !chunk.isIntact()) {
            Fault.CORRUPT.warn("the PNG image data is damaged: a checksum is wrong");
        }
        ByteBuffer body = chunk.imageBytes();
        int skipped = Math.min(zlibHeaderLeft, body.limit());
        zlibHeaderLeft -= skipped;
        inflater.setInput(body.position(skipped));
        next = chunk.next();
        return true;
    }

    /** Ends the stream here, with a warning that the image data {@code predicament}. */
    void fail(String predicament) {
        if (!reported) {
            Fault.CORRUPT.warn("the PNG image data " + predicament);
        }
        reported = true;
        close();
    }

    /** Frees zlib's memory now. A stream that is abandoned midway leaves that to the garbage collector. */
    void close() {
        closed = true;
        inflater.end();
    }
}
