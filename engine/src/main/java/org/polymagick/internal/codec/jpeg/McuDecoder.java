package org.polymagick.internal.codec.jpeg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes MCUs of whole blocks. It has no state, so threads share it. */
final class McuDecoder {
    private final BlockDecoder[] members;

    McuDecoder(ScanHeader scan, List<Plane> planes) {
        // Members that share a table share its look-ups, which must stay in the processor's nearest cache.
        Map<HuffmanTable, HuffmanDecoder> codes = new HashMap<>();
        members = new BlockDecoder[scan.members().size()];
        for (int m = 0; m < members.length; m++) {
            ScanHeader.Member member = scan.members().get(m);
            members[m] = new BlockDecoder(
                    m,
                    codes.computeIfAbsent(member.dc(), HuffmanDecoder::new),
                    codes.computeIfAbsent(member.ac(), HuffmanDecoder::new),
                    planes.get(member.component()).lastWanted());
        }
    }

    /** Adds the MCU of column {@code x} to {@code rows}, which are by member and row of blocks, as far as data lasts. */
    void decode(ScanCursor cursor, ScanLayout.Slot[] slots, int x, Coefficients[][] rows) {
        cursor.take(1);
        for (ScanLayout.Slot slot : slots) {
            if (cursor.prepareBlock()) {
                members[slot.member()].decode(cursor, slot.blockIn(x), rows[slot.member()][slot.y()]);
            }
        }
    }
}
