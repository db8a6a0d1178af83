package org.polymagick.internal.codec.jpeg;

import org.polymagick.internal.job.Fault;

/** Walks the MCUs of one scan, a strip at a time, and warns of damage. */
abstract class ScanDecoder {
    final ScanLayout layout;
    final ScanCursor cursor;

    private int row;
    private boolean warned;

    ScanDecoder(JpegFile file, ScanHeader scan) {
        layout = new ScanLayout(file.frame(), scan);
        cursor = new ScanCursor(file.data(), scan);
    }

    /** Decodes at least one MCU of the strip's row {@code y}, from column {@code from} on, and returns how many. */
    abstract int decodeMcus(int from, int y);

    /** See {@link org.polymagick.internal.pixel.SharedDecoder#help}. */
    boolean help() {
        return false;
    }

    /** The MCUs from that column of the present row to the end of the scan. */
    final int mcusLeft(int x) {
        return (layout.down() - row) * layout.across() - x;
    }

    /** Decodes this scan's part of the frame's next row of MCUs. Blocks that are lost stay as they are. */
    final void decodeStrip() {
        for (int y = 0; y < layout.rowsInStrip() && row < layout.down(); y++) {
            for (int x = 0; x < layout.across(); ) {
                x += decodeMcus(x, y);
            }
            row++;
            if (cursor.isLost() || row == layout.down()) {
                cursor.checkEnd();
            }
        }
        if (cursor.isDamaged() && !warned) {
            warned = true;
            Fault.CORRUPT.warn("the JPEG data is damaged or truncated, so part of the picture may be wrong");
        }
    }
}
