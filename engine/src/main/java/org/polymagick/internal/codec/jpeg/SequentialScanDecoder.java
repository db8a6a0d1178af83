package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Decodes a scan that has whole blocks (F.2.2), straight into tokens. */
final class SequentialScanDecoder extends ScanDecoder {
    private final RowDecoder[][] rows;

    SequentialScanDecoder(JpegFile file, ScanHeader scan, List<Plane> planes, Coefficients[][] strip) {
        super(file, scan);
        // Members that share a table share its look-up, which must stay in the processor's nearest cache.
        Map<HuffmanTable, HuffmanDecoder> codes = new HashMap<>();
        rows = new RowDecoder[scan.members().size()][];
        Arrays.setAll(rows, m -> {
            ScanHeader.Member member = scan.members().get(m);
            return Arrays.stream(strip[member.component()])
                    .map(row -> new RowDecoder(
                            m,
                            codes.computeIfAbsent(member.dc(), HuffmanDecoder::new),
                            codes.computeIfAbsent(member.ac(), HuffmanDecoder::new),
                            planes.get(member.component()).reach(),
                            row))
                    .toArray(RowDecoder[]::new);
        });
    }

    @Override
    BlockDecoder decoderFor(int member, int y) {
        return rows[member][y];
    }

    private final class RowDecoder implements BlockDecoder {
        private final int member;
        private final HuffmanDecoder dc;
        private final HuffmanDecoder ac;
        private final int reach;
        private final Coefficients row;

        RowDecoder(int member, HuffmanDecoder dc, HuffmanDecoder ac, int reach, Coefficients row) {
            this.member = member;
            this.dc = dc;
            this.ac = ac;
            this.reach = reach;
            this.row = row;
        }

        /**
         * Most of a thumbnail's time goes here. The loop's only unpredictable branch is its exit: every token is stored,
         * and one that is not wanted is overwritten. A look-up does not wait for the window to be loaded again, but
         * shifts the last one by the entry, whose low 6 bits are its length.
         */
        @Override
        public void decode(int block) {
            byte[] bytes = bits.bytes;
            int position = bits.position;
            long window = BitReader.window(bytes, position);
            int entry = dc.peek(window);
            int[] tokens = row.reserve();
            int count = row.count;
            tokens[count++] = Coefficients.token(predict(member, entry), block, 0);
            position += HuffmanDecoder.length(entry);

            int[] lookup = ac.lookup;
            int start = block << Coefficients.BLOCK_SHIFT;
            int index = HuffmanDecoder.index(window << entry);
            int k = 0;
            do {
                entry = lookup[index];
                if (HuffmanDecoder.isPartial(entry)) {
                    entry = ac.peek(BitReader.window(bytes, position));
                }
                index = HuffmanDecoder.index(BitReader.window(bytes, position) << entry);
                position += HuffmanDecoder.length(entry);
                k += HuffmanDecoder.advance(entry);
                tokens[count] = (entry & Coefficients.VALUE_MASK) | start | k;
                count += (k - reach) >>> 31;
            } while (k < Block.LAST);
            bits.position = position;
            row.count = count;
            if ((k & Block.SIZE) != 0) {
                damaged();
            }
        }
    }
}
