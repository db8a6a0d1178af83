package org.polymagick.internal.codec.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.polymagick.internal.codec.Encoder;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;

/** Builds files straight from the specification, byte by byte, and takes files apart. */
final class PngFiles {
    private final ByteArrayOutputStream file = new ByteArrayOutputStream();

    PngFiles(int width, int height, int depth, int type, boolean interlaced) {
        file.writeBytes(bytes(0x89, 'P', 'N', 'G', 13, 10, 26, 10));
        chunk("IHDR", ints(width, height), bytes(depth, type, 0, 0, interlaced ? 1 : 0));
    }

    static PngFiles grayDot() {
        return new PngFiles(1, 1, 8, 0, false).chunk("IDAT", deflate(bytes(0, 77)));
    }

    PngFiles chunk(String name, byte[]... parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(text(name));
        Arrays.stream(parts).forEach(body::writeBytes);
        CRC32 crc = new CRC32();
        crc.update(body.toByteArray());
        file.writeBytes(ints(body.size() - 4));
        file.writeBytes(body.toByteArray());
        file.writeBytes(ints((int) crc.getValue()));
        return this;
    }

    byte[] end() {
        return chunk("IEND").file.toByteArray();
    }

    static byte[] bytes(int... values) {
        return ChunkWriter.bytes(values);
    }

    static byte[] ints(int... values) {
        return ChunkWriter.ints(values);
    }

    static byte[] text(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static byte[] deflate(byte[] bytes) {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(deflated)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return deflated.toByteArray();
    }

    /** The bodies of a file's chunks by name, those of one name joined. */
    static Map<String, byte[]> chunks(byte[] file) {
        Map<String, ByteArrayOutputStream> bodies = new HashMap<>();
        for (int at = 8; at < file.length; at += 12 + ByteBuffer.wrap(file).getInt(at)) {
            bodies.computeIfAbsent(
                            new String(file, at + 4, 4, StandardCharsets.US_ASCII), name -> new ByteArrayOutputStream())
                    .write(file, at + 8, ByteBuffer.wrap(file).getInt(at));
        }
        return bodies.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().toByteArray()));
    }

    static Image read(byte[] file) {
        return new PngCodec()
                .decode(ByteBuffer.wrap(file).asReadOnlyBuffer(), Attributes.NONE)
                .get(0);
    }

    static byte[] write(Image image) {
        return write(new PngCodec(), image);
    }

    static byte[] write(Encoder encoder, Image image) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            encoder.encode(List.of(image), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
