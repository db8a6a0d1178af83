package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** All that carries over from one MCU of a scan to the next. After damage it finds its way back at a restart marker. */
final class ScanCursor {
    private static final int RESTART_CYCLE = 8;

    final BitReader bits;

    /** The last DC value of each member. */
    final int[] predictions;

    private final ByteBuffer data;

    /** Without restart markers, more than any scan has MCUs. */
    private final int interval;

    private int untilRestart;
    private int restarts;

    /** Whether there is no data for the rest of this interval. */
    private boolean lost;

    private boolean damaged;

    ScanCursor(ByteBuffer data, ScanHeader scan) {
        this.data = data;
        bits = new BitReader(data, scan.start());
        predictions = new int[scan.members().size()];
        interval = scan.restartInterval() > 0 ? scan.restartInterval() : Integer.MAX_VALUE;
        untilRestart = interval;
    }

    boolean hasRestarts() {
        return interval != Integer.MAX_VALUE;
    }

    /** Whether the next MCU is the first of its interval. */
    boolean startsInterval() {
        return untilRestart == interval;
    }

    boolean isLost() {
        return lost;
    }

    boolean isDamaged() {
        return damaged;
    }

    void noteDamage() {
        damaged = true;
    }

    void forgetDamage() {
        damaged = false;
    }

    /** Starts afresh at that index in the file, as if so many restart markers lay before it. */
    void startAt(int index, int markers) {
        bits.seek(index);
        untilRestart = interval;
        restarts = markers;
        lost = false;
        damaged = false;
        Arrays.fill(predictions, 0);
    }

    /** Goes on from where another cursor stands, but keeps the predictions. */
    void moveTo(ScanCursor other) {
        bits.moveTo(other.bits);
        untilRestart = other.untilRestart;
        restarts = other.restarts;
    }

    /** Counts off up to {@code most} MCUs, as far as the interval goes, and returns how many. */
    int take(int most) {
        int count = Math.min(untilRestart, most);
        untilRestart -= count;
        return count;
    }

    /** Returns whether there is data for another block. */
    boolean prepareBlock() {
        if (!lost && !bits.prepareBlock()) {
            lost = true;
        }
        return !lost;
    }

    /** The DC value that an entry gives that member's next block. */
    int predict(int member, int entry) {
        if (HuffmanDecoder.advance(entry) == Block.SIZE) {
            damaged = true;
        }
        predictions[member] += Coefficients.value(entry);
        return predictions[member];
    }

    /** Codes find their step again after damage, so often its only sign is that the data does not end with them. */
    void checkEnd() {
        // The parser has already warned of a file that is cut off.
        if (!damaged && (bits.overran() || bits.hasDataLeft()) && bits.nextMarker() < data.limit()) {
            damaged = true;
        }
    }

    /** Begins the next interval if this one is over, and returns whether it was. */
    boolean restartIfDue() {
        if (untilRestart > 0) {
            return false;
        }
        checkEnd();
        Arrays.fill(predictions, 0);
        untilRestart = interval;
        passMarker(Marker.RST0 + restarts++ % RESTART_CYCLE);
        return true;
    }

    /** Markers count from 0 to 7 and round again, which tells how many intervals are missing. */
    private void passMarker(int expected) {
        while (true) {
            int at = bits.nextMarker();
            int code = codeAt(at);
            damaged |= code != expected && at < data.limit();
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
}
