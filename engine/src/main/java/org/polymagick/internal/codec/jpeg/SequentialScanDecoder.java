package org.polymagick.internal.codec.jpeg;

import java.util.List;

/** Decodes a scan that has whole blocks (F.2.2), straight into tokens. */
final class SequentialScanDecoder extends ScanDecoder {
    private final HuffmanDecoder[] dc;
    private final HuffmanDecoder[] ac;
    private final Coefficients[][] rows;

    /** For each member, 1 at the coefficients that are wanted, and 0 at any other place that an entry can move to. */
    private final byte[][] wanted;

    SequentialScanDecoder(JpegFile file, ScanHeader scan, List<Plane> planes, Coefficients[][] strip) {
        super(file, scan);
        int members = scan.members().size();
        dc = new HuffmanDecoder[members];
        ac = new HuffmanDecoder[members];
        rows = new Coefficients[members][];
        wanted = new byte[members][HuffmanDecoder.END_OF_BLOCK + Block.SIZE];
        for (int m = 0; m < members; m++) {
            ScanHeader.Member member = scan.members().get(m);
            dc[m] = new HuffmanDecoder(member.dc());
            ac[m] = new HuffmanDecoder(member.ac());
            rows[m] = strip[member.component()];
            long mask = planes.get(member.component()).wanted();
            for (int k = 0; k < Block.SIZE; k++) {
                wanted[m][k] = (byte) ((mask >>> k) & 1);
            }
        }
    }

    /**
     * Most of a thumbnail's time goes here. The loop's only unpredictable branch is its exit: every token is stored, and
     * one that is not wanted is overwritten. The next look-up does not wait for the window to be loaded again.
     */
    @Override
    void decodeBlock(int member, int x, int y) {
        Coefficients row = rows[member][y];
        int[] tokens = row.reserve();
        int count = row.count;
        tokens[count++] = Coefficients.token(nextDc(member, dc[member]), x, 0);

        HuffmanDecoder codes = ac[member];
        int[] lookup = codes.lookup;
        byte[] keep = wanted[member];
        byte[] bytes = bits.bytes;
        int position = bits.position;
        int block = x << Coefficients.BLOCK_SHIFT;
        long window = BitReader.window(bytes, position);
        int index = HuffmanDecoder.index(window);
        int k = 0;
        do {
            int entry = lookup[index];
            if ((entry & HuffmanDecoder.PARTIAL) != 0) {
                entry = codes.complete(entry, window);
            }
            index = HuffmanDecoder.index(window << entry); // A shift uses the low 6 bits, which are the length.
            position += HuffmanDecoder.length(entry);
            window = BitReader.window(bytes, position);
            k += HuffmanDecoder.advance(entry);
            tokens[count] = (entry & Coefficients.VALUE_MASK) | block | k;
            count += keep[k];
        } while (k < Block.LAST);
        bits.position = position;
        row.count = count;
        if (k >> 6 == 1) {
            damaged();
        }
    }
}
