package org.polymagick.internal.codec.jpeg;

import java.util.Arrays;

/** Codes every component, MCU by MCU: whole blocks (F.1.2), or only their DC coefficients (G.1.2.1). */
final class InterleavedScanEncoder implements ScanEncoder {
    private final Frame.Component[] components;
    private final int mcusAcross;
    private final boolean whole;
    private final SymbolSink sink;
    private final int[] predictions;

    InterleavedScanEncoder(Frame frame, Band band, SymbolSink sink) {
        this.components = frame.components().toArray(Frame.Component[]::new);
        this.mcusAcross = frame.mcusAcross();
        this.whole = band.equals(Band.WHOLE);
        this.sink = sink;
        this.predictions = new int[components.length];
    }

    @Override
    public void encode(CodedRow[][] strip) {
        int[][] cursors = new int[strip.length][];
        Arrays.setAll(cursors, c -> new int[strip[c].length]);
        for (int mcu = 0; mcu < mcusAcross; mcu++) {
            for (int c = 0; c < components.length; c++) {
                int across = components[c].across();
                for (int y = 0; y < components[c].down(); y++) {
                    for (int x = mcu * across; x < (mcu + 1) * across; x++) {
                        if (y < strip[c].length && x < strip[c][y].dc().length) {
                            cursors[c][y] = block(c, strip[c][y], x, cursors[c][y]);
                        } else {
                            filler(components[c].table());
                        }
                    }
                }
            }
        }
    }

    /** Returns where the next block's tokens start. */
    private int block(int c, CodedRow row, int x, int cursor) {
        int number = components[c].table();
        int dc = row.dc()[x];
        sink.value(SymbolSink.table(number, false), 0, dc - predictions[c]);
        predictions[c] = dc;
        return whole ? ac(row.ac(), cursor, SymbolSink.table(number, true)) : cursor;
    }

    private int ac(short[] tokens, int start, int table) {
        int at = start;
        int k = 0;
        for (int token = tokens[at++]; token != CodedRow.END; token = tokens[at++]) {
            sink.value(table, CodedRow.run(token), CodedRow.value(token));
            k += CodedRow.run(token) + 1;
        }
        if (k < Block.LAST) {
            sink.symbol(table, 0, 0, 0);
        }
        return at;
    }

    /** A block outside the picture is never seen, so it is the cheapest there is: a flat copy of the last. */
    private void filler(int number) {
        sink.symbol(SymbolSink.table(number, false), 0, 0, 0);
        if (whole) {
            sink.symbol(SymbolSink.table(number, true), 0, 0, 0);
        }
    }
}
