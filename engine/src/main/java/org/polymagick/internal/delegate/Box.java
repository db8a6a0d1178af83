package org.polymagick.internal.delegate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A box of the ISO base media file format, on which HEIF, AVIF and JPEG XL build. Its body is a view of the file. */
record Box(String type, ByteBuffer body) {
    private static final int HEADER = 8;
    private static final int MOST = 1 << 16;

    /** The boxes from that position on, as far as they are whole. */
    static List<Box> all(ByteBuffer data, int from) {
        List<Box> boxes = new ArrayList<>();
        int at = from;
        while (data.limit() - at >= HEADER && boxes.size() < MOST) {
            long size = Integer.toUnsignedLong(data.getInt(at));
            int header = size == 1 && data.limit() - at >= 2 * HEADER ? 2 * HEADER : HEADER;
            size = header > HEADER ? data.getLong(at + HEADER) : size == 0 ? data.limit() - at : size;
            if (size < header || size > data.limit() - at) {
                break;
            }
            boxes.add(new Box(letters(data, at + 4), data.slice(at + header, (int) size - header)));
            at += (int) size;
        }
        return boxes;
    }

    static Optional<Box> first(List<Box> boxes, String type) {
        return boxes.stream().filter(box -> box.type.equals(type)).findFirst();
    }

    /** The kinds of file that this one claims to be, the main one first. */
    static List<String> brands(ByteBuffer data) {
        List<String> brands = new ArrayList<>();
        if (data.limit() >= HEADER && letters(data, 4).equals("ftyp")) {
            for (int at = HEADER; at + 4 <= Math.min(Math.min(data.getInt(0), 256), data.limit()); at += 4) {
                brands.add(letters(data, at));
            }
        }
        return brands;
    }

    static String letters(ByteBuffer data, int at) {
        return StandardCharsets.ISO_8859_1.decode(data.slice(at, 4)).toString();
    }

    /** A copy of the body from that position on. */
    byte[] bytes(int from) {
        byte[] bytes = new byte[Math.max(0, body.limit() - from)];
        body.get(body.limit() - bytes.length, bytes);
        return bytes;
    }

    /** The body as EXIF, which follows a count of bytes to skip; empty if it is not there. */
    byte[] exif() {
        return body.limit() < 4 || body.getInt(0) < 0 || body.getInt(0) > body.limit()
                ? new byte[0]
                : bytes(4 + body.getInt(0));
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(ByteBuffer.allocate(HEADER)
                .putInt(HEADER + body.limit())
                .put(type.getBytes(StandardCharsets.ISO_8859_1))
                .array());
        out.write(bytes(0));
    }
}
