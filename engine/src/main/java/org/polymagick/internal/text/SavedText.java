package org.polymagick.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Reads a text file however an editor saved it: UTF-8 or UTF-16, with or without a byte-order mark, any line ending. */
public final class SavedText {
    private SavedText() {}

    /** The text with {@code \n} line endings. Bytes in a legacy code page are refused, since any guess could be wrong. */
    public static String decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        ByteBuffer input = ByteBuffer.wrap(bytes);
        try {
            String text = charset.newDecoder().decode(input).toString();
            return (text.startsWith("\uFEFF") ? text.substring(1) : text)
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (CharacterCodingException e) {
            long line = 1
                    + new String(bytes, 0, input.position(), charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw new IllegalArgumentException(
                    "line " + line + " is not valid " + charset + "; save the file as UTF-8", e);
        }
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 2) {
            return StandardCharsets.UTF_8;
        }
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0) {
            return Charset.forName("UTF-32LE");
        } else if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        } else if (bytes[0] == (byte) 0xFE || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[0] == (byte) 0xFF || bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
