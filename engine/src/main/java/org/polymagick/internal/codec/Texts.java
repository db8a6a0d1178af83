package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text in files whose format promises Latin-1 or ASCII, and whose writers use UTF-8 as often as not. */
public final class Texts {
    private Texts() {}

    /** Up to {@code most} bytes from that index on, one to a character: a name, or a header to look into. */
    public static String peek(ByteBuffer data, int at, int most) {
        byte[] bytes = new byte[Math.min(most, data.limit() - at)];
        data.get(at, bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Whether the data have that text, one byte to a character, at that index. */
    public static boolean matches(ByteBuffer data, long at, String text) {
        if (at < 0 || at + text.length() > data.limit()) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            if (data.get((int) at + i) != (byte) text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** As many whole characters of the text as fit in that many bytes of UTF-8. Null has none. */
    public static byte[] encode(@Nullable String text, int most) {
        ByteBuffer bytes = ByteBuffer.allocate(most);
        StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text == null ? "" : text), bytes, true);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** The bytes as UTF-8 if they are that, which Latin-1 text hardly ever is by chance, and else as Latin-1. */
    public static String decode(byte[] bytes) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }

    /** The same up to any zero byte. */
    public static String terminated(byte[] bytes) {
        int end = 0;
        while (end < bytes.length && bytes[end] != 0) {
            end++;
        }
        return decode(Arrays.copyOf(bytes, end));
    }
}
