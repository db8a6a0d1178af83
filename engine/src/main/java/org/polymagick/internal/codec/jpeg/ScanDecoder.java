package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.job.Fault;

/** Walks the blocks of one scan (A.2), and finds its way back at the restart markers after damage. */
abstract class ScanDecoder {
    private static final int RESTART_CYCLE = 8;

    final BitReader bits;

    /** The last DC value of each member. */
    private final int[] predictions;

    private final ByteBuffer data;
    private final int restartInterval;
    private final int mcusAcross;
    private final int mcusDown;

    /** The blocks of an MCU, for each of the scan's rows of MCUs in a strip. A lone component has one for each block. */
    private final Place[][] places;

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
        int rowsInStrip = alone ? frame.component(first).down() : 1;
        places = new Place[rowsInStrip][];
        Arrays.setAll(places, y -> alone ? new Place[] {new Place(0, 1, 0, y)} : interleaved(frame, scan));
        mcusAcross = alone ? frame.blocksAcross(first) : frame.mcusAcross();
        mcusDown = Frame.divideUp(
                frame.blocksDown(first) * rowsInStrip, frame.component(first).down());
        restartInterval = scan.restartInterval() > 0 ? scan.restartInterval() : Integer.MAX_VALUE;
        untilRestart = restartInterval;
    }

    /** One of the blocks of an MCU: in row {@code y} of the strip, and column {@code x} of the member's {@code across}. */
    record Place(int member, int across, int x, int y) {
        int blockIn(int mcu) {
            return mcu * across + x;
        }
    }

    /** Decodes the blocks at one place. */
    @FunctionalInterface
    interface BlockDecoder {
        void decode(int block);
    }

    private static Place[] interleaved(Frame frame, ScanHeader scan) {
        List<Place> all = new ArrayList<>();
        for (int m = 0; m < scan.members().size(); m++) {
            Frame.Component component = frame.component(scan.members().get(m).component());
            for (int i = 0; i < component.across() * component.down(); i++) {
                all.add(new Place(m, component.across(), i % component.across(), i / component.across()));
            }
        }
        return all.toArray(Place[]::new);
    }

    /** The decoder for that member's row {@code y} of blocks in each strip. */
    abstract BlockDecoder decoderFor(int member, int y);

    /** Forgets what carries over from block to block. */
    void reset() {
        Arrays.fill(predictions, 0);
    }

    /** Decodes this scan's part of the frame's next row of MCUs. Blocks that are lost stay as they are. */
    final void decodeStrip() {
        for (int y = 0; y < places.length && row < mcusDown; y++) {
            BlockDecoder[] decoders = Arrays.stream(places[y])
                    .map(place -> decoderFor(place.member(), place.y()))
                    .toArray(BlockDecoder[]::new);
            for (int x = 0; x < mcusAcross; ) {
                if (untilRestart == 0) {
                    restart();
                }
                int count = Math.min(untilRestart, mcusAcross - x);
                lost = lost || !decodeMcus(x, x + count, places[y], decoders);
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
    private boolean decodeMcus(int from, int to, Place[] mcu, BlockDecoder[] decoders) {
        for (int x = from, i = 0; x < to; ) {
            if (!bits.prepareBlock()) {
                return false;
            }
            decoders[i].decode(mcu[i].blockIn(x));
            if (++i == mcu.length) {
                i = 0;
                x++;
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
        int expected = Marker.RST0 + restarts++ % RESTART_CYCLE;
        while (true) {
            int at = bits.nextMarker();
            int code = codeAt(at);
            if (code != expected && at < data.limit()) {
                damaged();
            }
            // Damage can look like a marker, so a surprising one is believed only if the expected one does not follow.
            boolean restart = code == expected || (Marker.isRestart(code) && codeAt(Marker.find(data, at)) != expected);
            int ahead = Math.floorMod(code - expected, RESTART_CYCLE);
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

    private int codeAt(int index) {
        return index < data.limit() ? data.get(index) & 0xFF : Marker.EOI;
    }

    final void damaged() {
        if (!warned) {
            warned = true;
            Fault.CORRUPT.warn("the JPEG data is damaged or truncated, so part of the picture may be wrong");
        }
    }

    /** The DC value that an entry gives that member's next block. */
    final int predict(int member, int entry) {
        if (HuffmanDecoder.advance(entry) == Block.SIZE) {
            damaged();
        }
        predictions[member] += Coefficients.value(entry);
        return predictions[member];
    }
}
