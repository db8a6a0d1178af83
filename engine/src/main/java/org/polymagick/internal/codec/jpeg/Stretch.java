package org.polymagick.internal.codec.jpeg;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The MCUs in a range of a scan's bytes, decoded without knowing what came before. Decoding starts at a restart marker,
 * or in a scan without any at a guess. A wrong guess yields nonsense, but only until it happens to end an MCU where a
 * true one ends, which takes a few hundred bytes. From there on all is right but for the numbers of the blocks and a
 * constant in each member's DC values, and the scan's decoder knows both when it arrives at that same bit.
 */
final class Stretch {
    private final ByteBuffer data;
    private final McuDecoder decoder;
    private final ScanLayout.Slot[] slots;
    private final ScanCursor cursor;

    /** By member and row of blocks, as if the picture were endlessly wide. */
    private final Coefficients[][] rows;

    private final int[] across;

    /** For the start of each MCU and the end of the last: the {@link BitReader#place}, and a mark. */
    private long[] places = new long[256];

    /** A mark has, for each member, its prediction and then the count of tokens in each of its rows. */
    private int[] marks;

    private final int markLength;
    private int mcus;

    /** The first MCU that the scan's decoder has not passed. */
    private int next;

    private boolean joined;

    Stretch(JpegFile file, ScanHeader scan, McuDecoder decoder) {
        this.decoder = decoder;
        data = file.data();
        slots = new ScanLayout(file.frame(), scan).slots(0);
        cursor = new ScanCursor(data, scan);
        rows = new Coefficients[scan.members().size()][];
        across = new int[rows.length];
        int length = 0;
        for (int m = 0; m < rows.length; m++) {
            Frame.Component component =
                    file.frame().component(scan.members().get(m).component());
            rows[m] = Coefficients.rows(component.down());
            across[m] = component.across();
            length += 1 + component.down();
        }
        markLength = length;
        marks = new int[places.length * markLength];
    }

    /** Decodes the MCUs that start in that range of the file, or with restart markers the intervals that do. */
    void decode(int from, int to) {
        joined = false;
        forget();
        if (!start(from, to)) {
            return;
        }
        // An interval may be of any length, and memory must not be.
        long farthest = 2L * to - from;
        while (cursor.prepareBlock()) {
            mark();
            if (cursor.bits.offset() >= (isAtEntrance(cursor) ? to : farthest)) {
                return;
            }
            decoder.decode(cursor, slots, mcus++, rows);
            cursor.restartIfDue();
            if (cursor.isDamaged()) {
                // After a guess this mostly means that it was out of step. True damage is left to the scan's decoder.
                forget();
                if (cursor.hasRestarts()) {
                    return;
                }
                cursor.forgetDamage();
            }
        }
        forget();
    }

    /** Returns whether the range has a place to start from. */
    private boolean start(int from, int to) {
        if (!cursor.hasRestarts()) {
            // After 0xFF comes a stuffed zero, which must not be taken for data.
            int at = from;
            while (at < to && data.get(at - 1) == (byte) Marker.PREFIX) {
                at++;
            }
            cursor.startAt(at, 0);
            return at < to;
        }
        int at = Marker.find(data, from - 2, to - 1);
        if (at == to - 1 || !Marker.isRestart(data.get(at) & 0xFF)) {
            return false;
        }
        cursor.startAt(at + 1, (data.get(at) & 0xFF) - Marker.RST0 + 1);
        return true;
    }

    /** Whether a cursor's place alone says all about it that a constant added to the DC values cannot make up for. */
    private static boolean isAtEntrance(ScanCursor cursor) {
        return !cursor.hasRestarts() || (cursor.startsInterval() && !cursor.isDamaged());
    }

    private void forget() {
        mcus = 0;
        next = 0;
        for (Coefficients[] member : rows) {
            for (Coefficients row : member) {
                row.count = 0;
            }
        }
    }

    private void mark() {
        if (mcus == places.length) {
            places = Arrays.copyOf(places, 2 * places.length);
            marks = Arrays.copyOf(marks, 2 * marks.length);
        }
        places[mcus] = cursor.bits.place();
        int at = mcus * markLength;
        for (int m = 0; m < rows.length; m++) {
            marks[at++] = cursor.predictions[m];
            for (Coefficients row : rows[m]) {
                marks[at++] = row.count;
            }
        }
    }

    /**
     * Returns whether an MCU of this stretch starts where the scan's cursor stands, and if so joins it there. A stretch
     * that goes on past the {@code mcusLeft} of the picture is of no use.
     */
    boolean join(ScanCursor scan, int mcusLeft) {
        long place = scan.bits.place();
        while (next < mcus && places[next] < place) {
            next++;
        }
        joined = next < mcus && places[next] == place && isAtEntrance(scan) && mcus - next < mcusLeft;
        return joined;
    }

    /** Whether the next MCU of the scan is to come from {@link #handOver}. */
    boolean isJoined() {
        return joined;
    }

    /**
     * Adds up to {@code most} MCUs to the scan's rows from column {@code x} on, and returns how many. The scan's cursor
     * follows in its predictions, and moves to the end of the stretch with the last MCU.
     */
    int handOver(int x, int most, Coefficients[][] scanRows, ScanCursor scan) {
        int count = Math.min(most, mcus - next);
        int first = next * markLength;
        int last = (next + count) * markLength;
        for (int m = 0; m < rows.length; m++) {
            int dc = scan.predictions[m] - marks[first++];
            scan.predictions[m] = marks[last++] + dc;
            for (int y = 0; y < rows[m].length; y++) {
                scanRows[m][y].append(rows[m][y], marks[first++], marks[last++], (x - next) * across[m], dc);
            }
        }
        next += count;
        if (next == mcus) {
            joined = false;
            scan.moveTo(cursor);
        }
        return count;
    }
}
