package org.polymagick.internal.codec.webp;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Texts;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;

/**
 * A RIFF chunk.
 *
 * @param body little-endian, from index 0
 * @param cut whether the file ends before the body does
 */
record Chunk(String name, ByteBuffer body, boolean cut) {
    static final String LOSSY = "VP8 ";
    static final String LOSSLESS = "VP8L";
    static final String FEATURES = "VP8X";
    static final String ALPHA = "ALPH";
    static final String ANIMATION = "ANIM";
    static final String FRAME = "ANMF";
    static final String ICC = "ICCP";
    static final String EXIF = "EXIF";
    static final String XMP = "XMP ";

    /** The name and the size. */
    static final int HEAD_BYTES = 8;

    static Chunk of(String name, byte[] body) {
        return new Chunk(name, ByteBuffer.wrap(body).order(ByteOrder.LITTLE_ENDIAN), false);
    }

    /** One whose body is some fields and then other chunks. */
    static Chunk holding(String name, byte[] fields, List<Chunk> inner) {
        long size = fields.length + inner.stream().mapToLong(Chunk::storedBytes).sum();
        if (size > Integer.MAX_VALUE - HEAD_BYTES) {
            throw Fault.LIMIT.error("a WebP file of " + (size >> 20) + " MiB is too large to write");
        }
        Job.current().limits().checkMemory(2 * size, "a WebP file");
        ByteBuffer body = ByteBuffer.allocate((int) size).put(fields);
        for (Chunk chunk : inner) {
            body.put(chunk.head()).put(chunk.body.duplicate()).put(new byte[chunk.body.limit() % 2]);
        }
        return of(name, body.array());
    }

    /** The chunks from that index of the data to their end. */
    static List<Chunk> in(ByteBuffer data, int from) {
        ByteBuffer ordered = data.duplicate().order(ByteOrder.LITTLE_ENDIAN);
        List<Chunk> chunks = new ArrayList<>();
        long at = from;
        while (at + HEAD_BYTES <= data.limit()) {
            int start = (int) at + HEAD_BYTES;
            long size = Integer.toUnsignedLong(ordered.getInt(start - Integer.BYTES));
            int present = (int) Math.min(size, data.limit() - start);
            ByteBuffer body = data.slice(start, present).order(ByteOrder.LITTLE_ENDIAN);
            chunks.add(new Chunk(Texts.peek(data, (int) at, 4), body, present < size));
            // No file has a reason for more chunks than frames.
            Job.current().limits().checkFrames(chunks.size() / 2);
            at = start + size + size % 2;
        }
        return chunks;
    }

    /** The first with that name, or null. */
    static @Nullable Chunk find(List<Chunk> chunks, String name) {
        return chunks.stream()
                .filter(chunk -> chunk.name.equals(name))
                .findFirst()
                .orElse(null);
    }

    /** Numbers of three bytes each, as the container has them, and then single bytes. */
    static byte[] fields(int[] triples, int... singles) {
        ByteBuffer out =
                ByteBuffer.allocate(3 * triples.length + singles.length).order(ByteOrder.LITTLE_ENDIAN);
        for (int triple : triples) {
            out.putChar((char) triple).put((byte) (triple >> 16));
        }
        for (int single : singles) {
            out.put((byte) single);
        }
        return out.array();
    }

    int tripleAt(int at) {
        return body.getChar(at) | (body.get(at + 2) & 0xFF) << 16;
    }

    /** A copy of the body. */
    byte[] bytes() {
        Job.current().limits().checkMemory(body.limit(), "a chunk of a WebP file");
        return Bytes.of(body);
    }

    /** With the head and the padding to an even size. */
    long storedBytes() {
        return (long) HEAD_BYTES + body.limit() + body.limit() % 2;
    }

    byte[] head() {
        return ByteBuffer.allocate(HEAD_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(name.getBytes(StandardCharsets.ISO_8859_1))
                .putInt(body.limit())
                .array();
    }
}
