package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.polymagick.internal.job.Fault;

/** Walks the blocks of one scan (A.2), and finds its way back at the restart markers after damage. */
abstract class ScanDecoder {
    private static final int RESTART_CYCLE = 8;

    final BitReader bits;

    /** The last DC value of each member. */
    final int[] predictions;

    private final ByteBuffer data;
    private final int restartInterval;
    private final int[] across;
    private final int[] down;
    private final int mcusAcross;
    private final int mcusDown;

    /** The scan's own rows of MCUs in a row of the frame's: a lone component has an MCU for each block. */
    private final int rowsInStrip;

    private int row;
    private int untilRestart;
    private int restarts;
    private boolean lost;
    private boolean warned;

    ScanDecoder(JpegFile file, ScanHeader scan) {
        Frame frame = file.frame();
        int members = scan.members().size();
        int first = scan.members().get(0).component();
        boolean alone = members == 1;
        data = file.data();
        bits = new BitReader(data, scan.start());
        predictions = new int[members];
        across = new int[members];
        down = new int[members];
        for (int m = 0; m < members; m++) {
            Frame.Component component = frame.component(scan.members().get(m).component());
            across[m] = alone ? 1 : component.across();
            down[m] = alone ? 1 : component.down();
        }
        mcusAcross = alone ? frame.blocksAcross(first) : frame.mcusAcross();
        mcusDown = Frame.divideUp(frame.blocksDown(first), down[0]);
        rowsInStrip = frame.component(first).down() / down[0];
        restartInterval = scan.restartInterval() > 0 ? scan.restartInterval() : Integer.MAX_VALUE;
        untilRestart = restartInterval;
    }

    /** Decodes block {@code x} of that member's row {@code y} of blocks in this strip. */
    abstract void decodeBlock(int member, int x, int y);

    /** Forgets what carries over from block to block. */
    void reset() {
        Arrays.fill(predictions, 0);
    }

    /** Decodes this scan's part of the frame's next row of MCUs. Blocks that are lost stay as they are. */
    final void decodeStrip() {
        for (int y = 0; y < rowsInStrip && row < mcusDown; y++) {
            for (int x = 0; x < mcusAcross; ) {
                if (untilRestart == 0) {
                    restart();
                }
                int count = Math.min(untilRestart, mcusAcross - x);
                lost = lost || !decodeMcus(x, x + count, y);
                untilRestart -= count;
                x += count;
            }
            row++;
            if (lost || row == mcusDown) {
                checkEnd();
            }
        }
    }

    /** Returns whether the data lasted. */
    private boolean decodeMcus(int from, int to, int y) {
        for (int x = from; x < to; x++) {
            for (int m = 0; m < across.length; m++) {
                for (int v = 0; v < down[m]; v++) {
                    for (int h = 0; h < across[m]; h++) {
                        if (!bits.prepareBlock()) {
                            return false;
                        }
                        decodeBlock(m, x * across[m] + h, y + v);
                    }
                }
            }
        }
        return true;
    }

    /** Codes find their step again after damage, so often its only sign is that the data does not end with them. */
    private void checkEnd() {
        // The parser has already warned of a file that is cut off.
        if (!warned && (bits.overran() || bits.hasDataLeft()) && bits.nextMarker() < data.limit()) {
            damaged();
        }
    }

    /** Markers count from 0 to 7 and round again, which tells how many intervals are missing. */
    private void restart() {
        checkEnd();
        reset();
        untilRestart = restartInterval;
        int expected = restarts++ % RESTART_CYCLE;
        while (true) {
            int at = bits.nextMarker();
            int code = at < data.limit() ? data.get(at) & 0xFF : Marker.EOI;
            int ahead = Math.floorMod(code - Marker.RST0 - expected, RESTART_CYCLE);
            boolean restart = Marker.isRestart(code);
            if (at < data.limit() && (!restart || ahead != 0)) {
                damaged();
            }
            lost = restart ? ahead == 1 || ahead == 2 : code == Marker.EOI || code == Marker.SOS;
            if (lost) {
                // The marker is for a later interval, or ends the scan.
                bits.seek(at < data.limit() ? at - 1 : at);
                return;
            }
            bits.seek(at + 1);
            if (restart && ahead < RESTART_CYCLE - 2) {
                return;
            }
        }
    }

    final void damaged() {
        if (!warned) {
            warned = true;
            Fault.CORRUPT.warn("the JPEG data is damaged or truncated, so part of the picture is wrong");
        }
    }

    /** Takes the next DC value of that member. */
    final int nextDc(int member, HuffmanDecoder codes) {
        int entry = codes.next(bits);
        if (HuffmanDecoder.advance(entry) == Block.SIZE) {
            damaged();
        }
        predictions[member] += Coefficients.value(entry);
        return predictions[member];
    }
}
