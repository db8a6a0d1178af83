package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;

/** The codes that follow a byte of 0xFF (table B.1), and the search for them. */
final class Marker {
    static final int PREFIX = 0xFF;
    static final int SOF_BASELINE = 0xC0;
    static final int SOF_EXTENDED = 0xC1;
    static final int SOF_PROGRESSIVE = 0xC2;
    static final int DHT = 0xC4;
    static final int RST0 = 0xD0;
    static final int SOI = 0xD8;
    static final int EOI = 0xD9;
    static final int SOS = 0xDA;
    static final int DQT = 0xDB;
    static final int DNL = 0xDC;
    static final int DRI = 0xDD;
    static final int APP0 = 0xE0;
    static final int COM = 0xFE;

    /** The most bytes in a segment, after its length. */
    static final int MOST_PAYLOAD = 0xFFFF - 2;

    private Marker() {}

    static boolean isRestart(int code) {
        return (code & ~7) == RST0;
    }

    /** Whether a length and a payload follow. Reserved codes are taken for stray bytes. */
    static boolean startsSegment(int code) {
        return code >= SOF_BASELINE && (code < RST0 || code > EOI);
    }

    /** The index of the code of the first marker from {@code from} on, or the limit if there is none. */
    static int find(ByteBuffer data, int from) {
        return find(data, from, data.limit());
    }

    /** The index of the code of the first marker in the range, or its end. */
    static int find(ByteBuffer data, int from, int limit) {
        for (int at = findPrefix(data, from, limit) + 1; at < limit; at = findPrefix(data, at, limit) + 1) {
            int code = data.get(at) & 0xFF;
            if (code != 0 && code != PREFIX) {
                return at;
            }
        }
        return limit;
    }

    /** The index of the first 0xFF in the range, or its end. */
    static int findPrefix(ByteBuffer data, int from, int end) {
        int at = from;
        for (; at <= end - Long.BYTES; at += Long.BYTES) {
            long found = prefixes(data.getLong(at));
            if (found != 0) {
                return at + Long.numberOfLeadingZeros(found) / Byte.SIZE;
            }
        }
        while (at < end && data.get(at) != (byte) PREFIX) {
            at++;
        }
        return Math.min(at, end);
    }

    /** The top bit of each of the eight bytes that is 0xFF. */
    private static long prefixes(long bytes) {
        return ((bytes & 0x7F7F7F7F7F7F7F7FL) + 0x0101010101010101L) & bytes & 0x8080808080808080L;
    }
}
