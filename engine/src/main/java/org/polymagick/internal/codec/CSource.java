package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;

/** Takes the elements of an array from C source, as X11's image files hold them. */
public final class CSource {
    private static final int END = -1;

    private final ByteBuffer data;
    private int at;

    /** Starts at that index. */
    public CSource(ByteBuffer data, int at) {
        this.data = data;
        this.at = at;
    }

    /** A name for an image's array: its label, in the characters that C allows. */
    public static String name(Image image) {
        String label = Objects.requireNonNullElse(image.property("label"), "");
        String name = label.substring(0, Math.min(label.length(), 64)).replaceAll("\\W", "_");
        return name.isEmpty() ? "image" : Character.isDigit(name.charAt(0)) ? "_" + name : name;
    }

    /** The low 16 bits of the next number, or -1 if something else comes next or the file ends within it. */
    public int number() {
        skipSpace();
        int radix = peek(0) != '0' ? 10 : (peek(1) | 0x20) == 'x' ? 16 : 8;
        at += radix == 16 ? 2 : 0;
        int value = END;
        for (; Character.digit(peek(0), radix) >= 0; at++) {
            value = (Math.max(0, value) * radix + Character.digit(peek(0), radix)) & 0xFFFF;
        }
        return peek(0) == END ? END : value;
    }

    /** What the next string holds, as it is written, or null if there is no whole one. */
    public @Nullable ByteBuffer string() {
        for (skipSpace(); peek(0) != END && peek(0) != '"'; skipSpace()) {
            at++;
        }
        int start = ++at;
        while (peek(0) != END && peek(0) != '"') {
            at++;
        }
        return peek(0) == END ? null : data.slice(start, at++ - start);
    }

    /** Moves past space, commas and comments. */
    private void skipSpace() {
        while (peek(0) != END) {
            if (peek(0) == '/' && (peek(1) == '*' || peek(1) == '/')) {
                String closing = peek(1) == '*' ? "*/" : "\n";
                at += 2;
                while (peek(0) != END && !Texts.matches(data, at, closing)) {
                    at++;
                }
                at += closing.length();
            } else if (peek(0) <= ' ' || peek(0) == ',') {
                at++;
            } else {
                return;
            }
        }
    }

    private int peek(int ahead) {
        return at + ahead < data.limit() ? data.get(at + ahead) & 0xFF : END;
    }
}
