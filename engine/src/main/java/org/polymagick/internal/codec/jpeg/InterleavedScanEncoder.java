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
        this.whole = band.isDc() && band.last() == Block.LAST;
        this.sink = sink;
        this.predictions = new int[components.length];
    }

    /** Goes on as if that strip had just been coded, so that a scan can be coded in parts at the same time. */
    void resumeAfter(CodedRow[][] strip) {
        for (int c = 0; c < strip.length; c++) {
            short[] last = strip[c][strip[c].length - 1].dc();
            predictions[c] = last[last.length - 1];
        }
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
        return whole ? sink.block(SymbolSink.table(number, true), row.ac(), cursor) : cursor;
    }

    /** A block outside the picture is never seen, so it is the cheapest there is: a flat copy of the last. */
    private void filler(int number) {
        sink.symbol(SymbolSink.table(number, false), 0, 0, 0);
        if (whole) {
            sink.symbol(SymbolSink.table(number, true), 0, 0, 0);
        }
    }
}
