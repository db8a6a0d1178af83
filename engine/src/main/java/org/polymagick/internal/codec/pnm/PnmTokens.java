package org.polymagick.internal.codec.pnm;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import org.polymagick.internal.job.Fault;

/** Reads the words and numbers of a header or of text samples, and collects the comments between them. */
final class PnmTokens {
    static final int END = -1;

    private final ByteBuffer data;
    private final StringJoiner comments = new StringJoiner("\n");
    private int at;

    PnmTokens(ByteBuffer data, int start) {
        this.data = data;
        this.at = start;
    }

    int position() {
        return at;
    }

    String comments() {
        return comments.toString();
    }

    /** The next byte after spaces and comments, without taking it. */
    int peek() {
        while (at < data.limit() && (isSpace(at) || data.get(at) == '#')) {
            if (data.get(at++) == '#') {
                comments.add(line());
            }
        }
        return at < data.limit() ? Byte.toUnsignedInt(data.get(at)) : END;
    }

    /** A number, or {@link #END}. Bitmaps need no space between their digits, so they ask for one at a time. */
    int number(int mostDigits) {
        int first = peek();
        if (first != END && (first < '0' || first > '9')) {
            throw Fault.CORRUPT.error("PNM has something other than a number at byte " + at);
        }
        long value = 0;
        for (int digits = 0;
                digits < mostDigits && at < data.limit() && data.get(at) >= '0' && data.get(at) <= '9';
                digits++) {
            value = Math.min(Integer.MAX_VALUE, value * 10 + data.get(at++) - '0');
        }
        return first == END ? END : (int) value;
    }

    int number() {
        return number(Integer.MAX_VALUE);
    }

    String word() {
        int start = peek() == END ? data.limit() : at;
        while (at < data.limit() && !isSpace(at)) {
            at++;
        }
        return text(start);
    }

    /** The rest of the line. */
    String line() {
        int start = at;
        while (at < data.limit() && data.get(at) != '\n' && data.get(at) != '\r') {
            at++;
        }
        return text(start).strip();
    }

    /** Where binary samples start: after one space, or after a CRLF if the header's first line ends in one. */
    int binaryStart(int headerStart) {
        boolean crlf = isCrlf(headerStart + 2) && isCrlf(at);
        return Math.min(data.limit(), at + (crlf ? 2 : 1));
    }

    private boolean isCrlf(int index) {
        return index + 1 < data.limit() && data.get(index) == '\r' && data.get(index + 1) == '\n';
    }

    private boolean isSpace(int index) {
        return data.get(index) == ' ' || (data.get(index) >= '\t' && data.get(index) <= '\r');
    }

    private String text(int start) {
        return StandardCharsets.UTF_8.decode(data.slice(start, at - start)).toString();
    }
}
