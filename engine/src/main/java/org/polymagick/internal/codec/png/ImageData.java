package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.entropy.Decompressor;

/**
 * The zlib stream that runs through the IDAT chunks, or the fdAT chunks of one frame. Damage is found by the chunks' own
 * checksums, which cover a fraction of the bytes that zlib's does, so the stream is inflated bare.
 */
final class ImageData {
    private static final Set<String> ENDINGS = Set.of("IEND", "fcTL");

    private final Decompressor stream = new Decompressor(this::nextPiece);
    private final String name;
    private @Nullable Chunk next;
    private int zlibHeaderLeft = 2;
    private boolean reported;
    private boolean failed;

    /** {@code truncated} says that the caller knows, and has said, that the file is cut off. */
    ImageData(Chunk first, boolean truncated) {
        this.name = first.name();
        this.next = first;
        this.reported = truncated;
    }

    /** Inflates {@code count} bytes into the start of {@code bytes}, and returns whether there were so many. */
    boolean read(byte[] bytes, int count) {
        if (!failed && stream.read(bytes, count) < count) {
            String damage = stream.damage();
            fail(damage == null ? "is truncated" : "is damaged: " + damage);
        }
        return !failed;
    }

    private @Nullable ByteBuffer nextPiece() {
        Chunk chunk = next;
        while (chunk != null && !chunk.name().equals(name)) {
            chunk = chunk.isNamed() && !ENDINGS.contains(chunk.name()) ? chunk.next() : null;
        }
        if (chunk == null) {
            return null;
        } else if (!chunk.isCut() && !chunk.isIntact()) {
            Fault.CORRUPT.warn("the PNG image data is damaged: a checksum is wrong");
        }
        ByteBuffer body = chunk.imageBytes();
        int skipped = Math.min(zlibHeaderLeft, body.limit());
        zlibHeaderLeft -= skipped;
        next = chunk.next();
        return body.position(skipped);
    }

    /** Ends the stream here, with a warning that the image data {@code predicament}. */
    void fail(String predicament) {
        if (!reported) {
            Fault.CORRUPT.warn("the PNG image data " + predicament);
        }
        reported = true;
        failed = true;
    }
}
