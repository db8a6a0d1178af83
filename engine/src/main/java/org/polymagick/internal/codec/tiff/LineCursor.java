package org.polymagick.internal.codec.tiff;

import java.util.Arrays;
import org.polymagick.internal.job.Fault;

/** Moves down a page on one thread, and holds one row's bytes from each block that it runs through. */
final class LineCursor {
    private final Page page;
    private final Grid grid;
    private final Expander[] expanders;
    private final byte[][] lines;
    private final byte[] scratch;

    /** The row that the lines hold. */
    private int held = -1;

    private boolean warned;

    LineCursor(Page page) {
        this.page = page;
        this.grid = page.grid();
        this.expanders = new Expander[grid.lanes()];
        Arrays.setAll(expanders, lane -> Expanders.of(page));
        this.lines = new byte[grid.lanes()][page.lineBytes()];
        this.scratch = new byte[page.predictor() == Predictor.FLOATING_POINT ? page.lineBytes() : 0];
    }

    /** The line of each lane, until the next call, which may not be for a row above. What is missing is zero. */
    byte[][] lines(int y) {
        if (y == held) {
            return lines;
        }
        int blockRow = y / grid.blockHeight();
        int top = blockRow * grid.blockHeight();
        for (int lane = 0; lane < lines.length; lane++) {
            Expander expander = expanders[lane];
            int index = grid.index(blockRow, lane);
            if (held < top) {
                expander.finish();
                expander.start(index);
            }
            expander.skip(y - Math.max(top, held + 1), lines[lane]);
            read(expander, index, lines[lane]);
            if (y == grid.height() - 1) {
                expander.finish();
            }
        }
        held = y;
        return lines;
    }

    private void read(Expander expander, int index, byte[] line) {
        int count = expander.read(line);
        Arrays.fill(line, count, line.length, (byte) 0);
        page.predictor().undo(line, page.coding(), grid.stride(), scratch);
        // A cut-off file was reported when it was opened.
        if ((count < line.length || expander.isDamaged())
                && !warned
                && page.offset(index) != 0
                && !page.isCutOff(index)) {
            warned = true;
            Fault.CORRUPT.warn("the TIFF file is damaged: some of its "
                    + page.scheme().compression().keyword() + " data cannot be decoded");
        }
    }
}
