package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.job.Fault;

/** One chunk of a file (section 5.3), which the end of the file may cut short. */
final class Chunk {
    /** What every file starts with, one byte to a character. */
    static final String SIGNATURE = "\u0089PNG\r\n\u001a\n";

    private static final int HEAD_BYTES = 8;
    private static final int CHECKSUM_BYTES = 4;

    private final ByteBuffer file;
    private final int start;
    private final long length;

    private Chunk(ByteBuffer file, int start) {
        this.file = file;
        this.start = start;
        this.length = Integer.toUnsignedLong(file.getInt(start));
    }

    /** The chunk after the signature, or null if the file ends first. */
    static @Nullable Chunk first(ByteBuffer file) {
        byte[] signature = SIGNATURE.getBytes(StandardCharsets.ISO_8859_1);
        int count = Math.min(signature.length, file.limit());
        int wrong = file.slice(0, count).mismatch(ByteBuffer.wrap(signature, 0, count));
        if (wrong >= 4) {
            throw Fault.CORRUPT.error("the PNG signature is damaged, as when a file has been transferred as text");
        } else if (wrong >= 0) {
            throw Fault.CORRUPT.error("the file does not start with the PNG signature");
        }
        return at(file, signature.length);
    }

    /** The chunk that starts there, or null if the file ends first. */
    static @Nullable Chunk at(ByteBuffer file, long start) {
        return start + HEAD_BYTES <= file.limit() ? new Chunk(file, (int) start) : null;
    }

    /** The chunk after this one, or null if the file ends first. */
    @Nullable
    Chunk next() {
        return at(file, end());
    }

    private long end() {
        return start + length + HEAD_BYTES + CHECKSUM_BYTES;
    }

    String name() {
        return Texts.peek(file, start + 4, 4);
    }

    /** Whether the name is four letters. If not, the bytes here are no chunk at all. */
    boolean isNamed() {
        return name().chars().map(c -> c | 0x20).allMatch(c -> c >= 'a' && c <= 'z');
    }

    /** Whether the picture cannot be shown without understanding this chunk. */
    boolean isCritical() {
        return (file.get(start + 4) & 0x20) == 0;
    }

    /** As much of the data as the file holds. */
    ByteBuffer body() {
        int from = start + HEAD_BYTES;
        return file.slice(from, (int) Math.min(length, file.limit() - from));
    }

    /** The part of the data that belongs to a zlib stream. In fdAT it follows a sequence number. */
    ByteBuffer imageBytes() {
        ByteBuffer body = body();
        return name().equals("fdAT")
                ? body.position(Math.min(Integer.BYTES, body.limit())).slice()
                : body;
    }

    /** Whether the file ends inside this chunk. */
    boolean isCut() {
        return end() > file.limit();
    }

    /** Whether all of it is there and matches its checksum. */
    boolean isIntact() {
        if (isCut()) {
            return false;
        }
        CRC32 crc = new CRC32();
        crc.update(file.slice(start + 4, (int) length + 4));
        return (int) crc.getValue() == file.getInt((int) end() - CHECKSUM_BYTES);
    }
}
