package org.polymagick.internal.codec.jpeg;

import java.util.List;

/**
 * A scan (B.2.3), with the tables that were in force where it began.
 *
 * @param restartInterval the MCUs between restart markers, or 0
 * @param start where its coded data begins in the file
 */
record ScanHeader(List<Member> members, Band band, int restartInterval, int start) {
    /** A component, by its index in the frame, and its codes. */
    record Member(int component, HuffmanTable dc, HuffmanTable ac) {}
}
