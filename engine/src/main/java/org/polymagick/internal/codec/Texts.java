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

    /** Up to {@code most} bytes from that index on, one to a character, in which to look for a header. */
    public static String peek(ByteBuffer data, int at, int most) {
        byte[] bytes = new byte[Math.min(most, data.limit() - at)];
        data.get(at, bytes);
        return new String(bytes, StandardCharsets.ISO_8859_1);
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
}
