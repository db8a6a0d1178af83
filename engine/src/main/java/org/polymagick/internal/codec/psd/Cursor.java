package org.polymagick.internal.codec.psd;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.polymagick.internal.job.Job;
import org.polymagick.value.Region;

/** Reads a part of a file in order. What lies past its end is zero, and is noted. */
final class Cursor {
    private final ByteBuffer data;
    private final long end;
    private long position;

    Cursor(ByteBuffer data) {
        this(data, 0, data.limit());
    }

    private Cursor(ByteBuffer data, long position, long end) {
        this.data = data;
        this.position = position;
        this.end = Math.min(end, data.limit());
    }

    long position() {
        return position;
    }

    long remaining() {
        return Math.max(0, end - position);
    }

    boolean isOverrun() {
        return position > end;
    }

    void skip(long count) {
        position += count;
    }

    /** A big-endian number of that many bytes. */
    long unsigned(int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++, position++) {
            value = value << 8 | (position < end ? data.get((int) position) & 0xFF : 0);
        }
        // No file is that large, and sums of lengths must not overflow.
        return Math.min(value & Long.MAX_VALUE, 1L << 40);
    }

    int int8() {
        return (int) unsigned(1);
    }

    int int16() {
        return (short) unsigned(2);
    }

    int int32() {
        return (int) unsigned(4);
    }

    /** As many of the next bytes as there are. */
    byte[] bytes(long count) {
        Job.current().limits().checkMemory(Math.min(count, remaining()), "a block of PSD metadata");
        byte[] bytes = new byte[(int) Math.min(count, remaining())];
        data.get((int) Math.min(position, end), bytes);
        skip(count);
        return bytes;
    }

    /** A key of four letters. */
    String key() {
        return new String(bytes(4), StandardCharsets.ISO_8859_1);
    }

    /** Passes a section that starts with its length in that many bytes, and returns its contents. */
    Cursor section(int lengthBytes) {
        long length = unsigned(lengthBytes);
        Cursor section = new Cursor(data, position, Math.min(end, position + length));
        skip(length);
        return section;
    }

    /** Top, left, bottom and right. */
    Region rectangle() {
        int top = int32();
        int left = int32();
        long height = (long) int32() - top;
        long width = (long) int32() - left;
        return new Region(side(width), side(height), left, top);
    }

    private static int side(long length) {
        return (int) Math.max(0, Math.min(Integer.MAX_VALUE, length));
    }
}
