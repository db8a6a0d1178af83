package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

/** A place in a file that moves on as fields are read. Reading past the end is error 425, which names the format. */
public final class HeaderReader {
    private final String format;
    private final ByteBuffer data;

    /** A reader at the start of the data. */
    public HeaderReader(String format, ByteBuffer data, ByteOrder order) {
        this.format = format;
        this.data = data.duplicate().position(0).order(order);
    }

    public String format() {
        return format;
    }

    /** The whole file in this reader's byte order, for absolute reads. */
    public ByteBuffer data() {
        return data;
    }

    public int position() {
        return data.position();
    }

    public int remaining() {
        return data.remaining();
    }

    /** Whether that text comes next. */
    public boolean sees(String text) {
        return Texts.matches(data, position(), text);
    }

    /** Moves past the format's signature. */
    public void expect(String signature) {
        if (!sees(signature)) {
            throw remaining() < signature.length() ? Damage.noRows(format) : damaged("its signature is missing");
        }
        skip(signature.length());
    }

    public HeaderReader seek(long at) {
        if (at < 0 || at > data.limit()) {
            throw Damage.noRows(format);
        }
        data.position((int) at);
        return this;
    }

    public HeaderReader skip(long count) {
        return seek(position() + count);
    }

    /** Moves past that many bytes, or as many as there are. */
    public void skipAtMost(long count) {
        skip(Math.min(count, remaining()));
    }

    public int u8() {
        return Byte.toUnsignedInt(data.get(take(1)));
    }

    public int u16() {
        return Short.toUnsignedInt(data.getShort(take(2)));
    }

    public int i32() {
        return data.getInt(take(4));
    }

    public long u32() {
        return Integer.toUnsignedLong(i32());
    }

    public byte[] bytes(long count) {
        int from = take(count);
        byte[] bytes = new byte[(int) count];
        data.get(from, bytes);
        return bytes;
    }

    /** The text in a field of that size, up to any zero byte, or null if it is blank. */
    public @Nullable String text(long size) {
        String text = Texts.terminated(bytes(size)).stripTrailing();
        return text.isEmpty() ? null : text;
    }

    /** The rest of the line, without its end and the space around it. */
    public String line() {
        int end = position();
        while (end < data.limit() && data.get(end) != '\n') {
            end++;
        }
        return Texts.decode(bytes(Math.min(end + 1L, Math.max(data.limit(), position() + 1L)) - position()))
                .strip();
    }

    /** The size that a header gives, if an image can have it. */
    public Size size(long width, long height) {
        if (width < 1 || height < 1) {
            throw damaged("its size is " + width + "x" + height);
        }
        Job.current().limits().checkSize(width, height);
        return new Size((int) width, (int) height);
    }

    /** Error 425, to be thrown. */
    public MagickException damaged(String cause) {
        return Fault.CORRUPT.error("the " + format + " file is damaged: " + cause);
    }

    /** Error 420, to be thrown, for a variant such as "7 bits in a pixel". */
    public MagickException unsupported(String variant) {
        return Fault.UNSUPPORTED.error(format + " with " + variant + " is not supported");
    }

    private int take(long count) {
        if (count < 0 || count > remaining()) {
            throw Damage.noRows(format);
        }
        int from = position();
        skip(count);
        return from;
    }
}
