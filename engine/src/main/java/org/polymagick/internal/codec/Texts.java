package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** Text in files whose format promises Latin-1 or ASCII, and whose writers use UTF-8 as often as not. */
public final class Texts {
    private Texts() {}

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
