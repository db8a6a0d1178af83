package org.polymagick.internal.codec.miff;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.text.Names;
import org.polymagick.value.Keyword;

/** The {@code keyword=value} pairs at the start of a frame, in order. A keyword may stand more than once. */
final class MiffHeader {
    private final List<Map.Entry<String, String>> entries = new ArrayList<>();

    /** Reads up to and including the colon that ends a header, and the byte after it. */
    static MiffHeader read(ByteBuffer in) {
        MiffHeader header = new MiffHeader();
        while (skipSpace(in) && in.get(in.position()) != ':') {
            if (in.get(in.position()) == '{') {
                header.add("comment", value(in).strip());
            } else {
                header.add(until(in, '=').strip(), value(in));
            }
        }
        if (in.remaining() < 2 || !header.text("id", "").equalsIgnoreCase("ImageMagick")) {
            throw Fault.CORRUPT.error("the MIFF header is truncated, or lacks id=ImageMagick");
        }
        in.position(in.position() + 2);
        return header;
    }

    /** Moves past spaces and control characters, and returns whether anything is left. */
    static boolean skipSpace(ByteBuffer in) {
        while (in.hasRemaining() && isSpace(in.get(in.position()))) {
            in.get();
        }
        return in.hasRemaining();
    }

    private static boolean isSpace(byte character) {
        return character >= 0 && character <= ' ';
    }

    private static String value(ByteBuffer in) {
        int start = in.position();
        if (in.hasRemaining() && (in.get(start) == '{' || in.get(start) == '"')) {
            return until(in, in.get() == '{' ? '}' : '"');
        }
        while (in.hasRemaining() && !isSpace(in.get(in.position()))) {
            in.get();
        }
        return StandardCharsets.UTF_8
                .decode(in.slice(start, in.position() - start))
                .toString();
    }

    /** The text up to {@code end}, which is taken too. A backslash protects that character, or another backslash. */
    private static String until(ByteBuffer in, char end) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (byte next; in.hasRemaining() && (next = in.get()) != end; ) {
            boolean protects = next == '\\'
                    && in.hasRemaining()
                    && (in.get(in.position()) == end || in.get(in.position()) == '\\');
            text.write(protects ? in.get() : next);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    /** Adds a pair, unless the value is null. */
    void add(String keyword, @Nullable Object value) {
        if (value != null) {
            entries.add(Map.entry(keyword, value instanceof Keyword word ? word.keyword() : value.toString()));
        }
    }

    List<Map.Entry<String, String>> entries() {
        return entries;
    }

    String text(String keyword, String otherwise) {
        String found = otherwise;
        for (Map.Entry<String, String> entry : entries) {
            found = entry.getKey().equalsIgnoreCase(keyword) ? entry.getValue() : found;
        }
        return found;
    }

    boolean has(String keyword) {
        return !text(keyword, "").isEmpty();
    }

    int count(String keyword, int otherwise) {
        return has(keyword) ? count(keyword, text(keyword, "")) : otherwise;
    }

    static int count(String keyword, String text) {
        if (!text.matches("\\d{1,9}")) {
            throw Fault.CORRUPT.error("the MIFF header's " + keyword + " is not a count");
        }
        return Integer.parseInt(text);
    }

    /** The constant that the value names, or null. */
    static <T extends Keyword> @Nullable T keyword(String text, T[] constants) {
        for (T constant : constants) {
            if (constant.keyword().equalsIgnoreCase(text) || Names.isAmong(text, constant.aliases())) {
                return constant;
            }
        }
        return null;
    }

    byte[] bytes() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> entry : entries) {
            String value = entry.getValue();
            boolean bare = value.matches("[!-~&&[^{}\"\\\\]]+");
            text.append(entry.getKey())
                    .append('=')
                    .append(bare ? value : "{" + value.replace("\\", "\\\\").replace("}", "\\}") + "}")
                    .append('\n');
        }
        return text.append("\f\n:\032").toString().getBytes(StandardCharsets.UTF_8);
    }
}
