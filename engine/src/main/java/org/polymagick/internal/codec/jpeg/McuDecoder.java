package org.polymagick.internal.codec.jpeg;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes MCUs of whole blocks (F.2.2), straight into tokens. It has no state, so threads share it. */
final class McuDecoder {
    private final Member[] members;

    /** A component's codes, and its {@link Plane#reach}. */
    private record Member(HuffmanDecoder dc, HuffmanDecoder ac, int reach) {}

    McuDecoder(ScanHeader scan, List<Plane> planes) {
        // Members that share a table share its look-up, which must stay in the processor's nearest cache.
        Map<HuffmanTable, HuffmanDecoder> codes = new HashMap<>();
        members = new Member[scan.members().size()];
        for (int m = 0; m < members.length; m++) {
            ScanHeader.Member member = scan.members().get(m);
            members[m] = new Member(
                    codes.computeIfAbsent(member.dc(), HuffmanDecoder::new),
                    codes.computeIfAbsent(member.ac(), HuffmanDecoder::new),
                    planes.get(member.component()).reach());
        }
    }

    /** Adds the MCU of column {@code x} to {@code rows}, which are by member and row of blocks, as far as data lasts. */
    void decode(ScanCursor cursor, ScanLayout.Slot[] slots, int x, Coefficients[][] rows) {
        cursor.take(1);
        for (ScanLayout.Slot slot : slots) {
            if (cursor.prepareBlock()) {
                decodeBlock(cursor, slot.member(), slot.blockIn(x), rows[slot.member()][slot.y()]);
            }
        }
    }

    /**
     * Much of a thumbnail's time goes here. The loop's only unpredictable branch is its exit: every token is stored,
     * and one that is not wanted is overwritten. A look-up does not wait for the window to be loaded again, but
     * shifts the last one by the entry, whose low 6 bits are its length.
     */
    private void decodeBlock(ScanCursor cursor, int m, int block, Coefficients row) {
        Member member = members[m];
        byte[] bytes = cursor.bits.bytes;
        int position = cursor.bits.position;
        long window = BitReader.window(bytes, position);
        int entry = member.dc().peek(window);
        int[] tokens = row.reserve();
        int count = row.count;
        tokens[count++] = Coefficients.token(cursor.predict(m, entry), block, 0);
        position += HuffmanDecoder.length(entry);

        int[] lookup = member.ac().lookup;
        int reach = member.reach();
        int start = Coefficients.token(0, block, 0);
        int index = HuffmanDecoder.index(window << entry);
        int k = 0;
        do {
            entry = lookup[index];
            if (HuffmanDecoder.isPartial(entry)) {
                entry = member.ac().peek(BitReader.window(bytes, position));
            }
            index = HuffmanDecoder.index(BitReader.window(bytes, position) << entry);
            position += HuffmanDecoder.length(entry);
            k += HuffmanDecoder.advance(entry);
            tokens[count] = (entry & Coefficients.VALUE_MASK) | start | k;
            count += (k - reach) >>> 31;
        } while (k < Block.LAST);
        cursor.bits.position = position;
        row.count = count;
        if ((k & Block.SIZE) != 0) {
            cursor.noteDamage();
        }
    }
}
