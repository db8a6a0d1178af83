package org.polymagick.internal.codec.jpeg;

/** Decodes a scan that has one band of each block (G.2). */
final class ProgressiveScanDecoder extends ScanDecoder {
    private final BitReader bits;
    private final Band band;
    private final HuffmanDecoder[] codes;
    private final ProgressiveRow[][] rows;

    /** How many blocks from here on have no new coefficient in the band. */
    private int emptyBlocks;

    ProgressiveScanDecoder(JpegFile file, ScanHeader scan, ProgressiveRow[][] strip) {
        super(file, scan);
        bits = cursor.bits;
        band = scan.band();
        codes = scan.members().stream()
                .map(member -> new HuffmanDecoder(band.isDc() ? member.dc() : member.ac()))
                .toArray(HuffmanDecoder[]::new);
        rows = scan.members().stream().map(member -> strip[member.component()]).toArray(ProgressiveRow[][]::new);
    }

    @Override
    int decodeMcus(int from, int y) {
        if (cursor.restartIfDue()) {
            emptyBlocks = 0;
        }
        int count = cursor.take(layout.across() - from);
        ScanLayout.Slot[] slots = layout.slots(y);
        for (int x = from; x < from + count; x++) {
            for (ScanLayout.Slot slot : slots) {
                if (!cursor.prepareBlock()) {
                    return count;
                }
                decodeBlock(rows[slot.member()][slot.y()], slot.blockIn(x), slot.member());
            }
        }
        return count;
    }

    private void decodeBlock(ProgressiveRow row, int x, int member) {
        if (band.isDc() && band.refines()) {
            refineDc(row, x);
        } else if (band.isDc()) {
            beginDc(row, x, member);
        } else if (band.refines()) {
            refineAc(row, x);
        } else {
            beginAc(row, x);
        }
    }

    private void beginDc(ProgressiveRow row, int x, int member) {
        row.values[x * Block.SIZE] = (short) (cursor.predict(member, codes[member].next(bits)) << band.shift());
        row.begun[x] |= 1;
    }

    private void refineDc(ProgressiveRow row, int x) {
        row.values[x * Block.SIZE] |= (short) (bits.take(1) << band.shift());
    }

    private void beginAc(ProgressiveRow row, int x) {
        if (emptyBlocks > 0) {
            emptyBlocks--;
            return;
        }
        long begun = row.begun[x];
        for (int k = band.first() - 1; k < band.last(); ) {
            int entry = codes[0].next(bits);
            int value = Coefficients.value(entry);
            k += HuffmanDecoder.advance(entry);
            if (k >= HuffmanDecoder.END_OF_BLOCK) {
                emptyBlocks = runOfBlocks(value) - 1;
            } else if (k > band.last()) {
                cursor.noteDamage();
            } else if (value != 0) {
                row.values[x * Block.SIZE + k] = (short) (value << band.shift());
                begun |= 1L << k;
            }
        }
        row.begun[x] = begun;
    }

    /** Runs count only coefficients that are still zero; each other one that is passed has a bit of its own. */
    private void refineAc(ProgressiveRow row, int x) {
        long old = row.begun[x];
        long ahead = band.mask();
        while (emptyBlocks == 0 && ahead != 0) {
            int entry = codes[0].next(bits);
            int advance = HuffmanDecoder.advance(entry);
            int value = Coefficients.value(entry);
            if (advance == HuffmanDecoder.END_OF_BLOCK) {
                emptyBlocks = runOfBlocks(value);
                break;
            }
            long zeros = ahead & ~old;
            for (int i = 1; i < advance; i++) {
                zeros &= zeros - 1;
            }
            long target = zeros & -zeros;
            correct(row.values, x, ahead & old & (target - 1));
            ahead &= -target << 1;
            if (target == 0) {
                cursor.noteDamage();
            } else if (value != 0) {
                row.values[x * Block.SIZE + Long.numberOfTrailingZeros(target)] = (short) (value << band.shift());
                row.begun[x] |= target;
            }
        }
        if (emptyBlocks > 0) {
            correct(row.values, x, ahead & old);
            emptyBlocks--;
        }
    }

    /** Adds a bit to the magnitude of each of those coefficients. */
    private void correct(short[] values, int x, long which) {
        long left = which;
        while (left != 0) {
            int count = Math.min(Long.bitCount(left), Integer.SIZE - 1);
            int corrections = bits.take(count);
            for (int bit = count - 1; bit >= 0; bit--, left &= left - 1) {
                int at = x * Block.SIZE + Long.numberOfTrailingZeros(left);
                int sign = (values[at] >> 15) | 1;
                values[at] = (short) (values[at] + sign * (((corrections >> bit) & 1) << band.shift()));
            }
        }
    }

    private int runOfBlocks(int size) {
        return (1 << size) + bits.take(size);
    }
}
