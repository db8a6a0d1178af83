package org.polymagick.internal.codec.jpeg;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a scan that has whole blocks. Where another thread has decoded a {@link Stretch} and is found to have been in
 * step, its MCUs are taken over. All else is decoded here, so help changes neither the result nor the warnings.
 */
final class SequentialScanDecoder extends ScanDecoder {
    private final McuDecoder decoder;
    private final ReadAhead readAhead;

    /** By member and row of blocks. */
    private final Coefficients[][] rows;

    /** The index in the file where the next stretch begins. */
    private long boundary;

    /** The stretch that covers the cursor's place, if anyone has decoded it. */
    private @Nullable Stretch stretch;

    /** The helpers of this decoder take {@code stretchBytes} of the file at a time. */
    SequentialScanDecoder(
            JpegFile file, ScanHeader scan, List<Plane> planes, Coefficients[][] strip, int stretchBytes) {
        super(file, scan);
        decoder = new McuDecoder(scan, planes);
        readAhead = new ReadAhead(file, scan, decoder, stretchBytes);
        rows = new Coefficients[scan.members().size()][];
        for (int m = 0; m < rows.length; m++) {
            rows[m] = strip[scan.members().get(m).component()];
        }
    }

    @Override
    boolean help() {
        return readAhead.help();
    }

    @Override
    int decodeMcus(int from, int y) {
        Stretch joined = stretch;
        if (joined == null || !joined.isJoined()) {
            joined = decodeOrJoin(from, y);
        }
        return joined == null ? 1 : joined.handOver(from, layout.across() - from, rows, cursor);
    }

    /** Returns the stretch that has the next MCU, or else decodes that MCU. */
    private @Nullable Stretch decodeOrJoin(int x, int y) {
        cursor.restartIfDue();
        if (cursor.prepareBlock()) {
            if (cursor.bits.offset() >= boundary) {
                boundary = readAhead.boundaryAfter(cursor.bits.offset());
                stretch = readAhead.exchange(stretch, cursor.bits.offset());
            }
            if (stretch != null && stretch.join(cursor, mcusLeft(x))) {
                return stretch;
            }
        }
        decoder.decode(cursor, layout.slots(y), x, rows);
        return null;
    }
}
