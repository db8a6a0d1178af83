package org.polymagick.internal.codec.jpeg;

import java.util.ArrayList;
import java.util.List;

/** The order in which a scan visits blocks (A.2). The MCU of a lone component is one block. */
final class ScanLayout {
    private final int across;
    private final int down;

    /** The blocks of an MCU, for each of the scan's rows of MCUs in a strip. */
    private final Slot[][] slots;

    /** One of the blocks of an MCU: in row {@code y} of the strip, and column {@code x} of the member's {@code across}. */
    record Slot(int member, int across, int x, int y) {
        int blockIn(int mcu) {
            return mcu * across + x;
        }
    }

    ScanLayout(Frame frame, ScanHeader scan) {
        int first = scan.members().get(0).component();
        int blockRows = frame.component(first).down();
        if (scan.members().size() == 1) {
            across = frame.blocksAcross(first);
            down = frame.blocksDown(first);
            slots = new Slot[blockRows][];
            for (int y = 0; y < blockRows; y++) {
                slots[y] = new Slot[] {new Slot(0, 1, 0, y)};
            }
        } else {
            across = frame.mcusAcross();
            down = Frame.divideUp(frame.blocksDown(first), blockRows);
            slots = new Slot[][] {interleaved(frame, scan)};
        }
    }

    private static Slot[] interleaved(Frame frame, ScanHeader scan) {
        List<Slot> all = new ArrayList<>();
        for (int m = 0; m < scan.members().size(); m++) {
            Frame.Component component = frame.component(scan.members().get(m).component());
            for (int i = 0; i < component.across() * component.down(); i++) {
                all.add(new Slot(m, component.across(), i % component.across(), i / component.across()));
            }
        }
        return all.toArray(new Slot[0]);
    }

    /** The MCUs in a row. */
    int across() {
        return across;
    }

    /** The rows of MCUs. */
    int down() {
        return down;
    }

    int rowsInStrip() {
        return slots.length;
    }

    /** The blocks of an MCU in row {@code y} of a strip. */
    Slot[] slots(int y) {
        return slots[y];
    }
}
