package org.polymagick.internal.codec.png;

import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.polymagick.internal.codec.Bytes;

/** Frames chunks with their lengths and checksums. It runs in sinks, so it throws {@link UncheckedIOException}. */
final class ChunkWriter {
    private final OutputStream out;
    private final Predicate<String> wanted;

    ChunkWriter(OutputStream out) {
        this(out, name -> true);
    }

    /** One that passes over the chunks whose names fail the test. */
    ChunkWriter(OutputStream out, Predicate<String> wanted) {
        this.out = out;
        this.wanted = wanted;
    }

    /** Writes a chunk whose body is the parts, one after another. */
    void write(String name, byte[]... parts) {
        if (!wanted.test(name)) {
            return;
        }
        int length = Arrays.stream(parts).mapToInt(part -> part.length).sum();
        CRC32 crc = new CRC32();
        crc.update(latin1(name));
        Bytes.write(out, ints(length));
        Bytes.write(out, latin1(name));
        for (byte[] part : parts) {
            crc.update(part);
            Bytes.write(out, part);
        }
        Bytes.write(out, ints((int) crc.getValue()));
    }

    static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
        bytes.asIntBuffer().put(values);
        return bytes.array();
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
