package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;

/** Rebuilds the macroblocks of one row, from left to right, out of their modes and levels. */
final class Reconstruction {
    /** Y, U and V. */
    final Tile[] tiles = {new Tile(YuvStrip.side(0)), new Tile(YuvStrip.side(1)), new Tile(YuvStrip.side(2))};

    private final byte[][] lines;
    private final BlockPredictor predictor = new BlockPredictor();
    private final int[] coefficients = new int[16];
    private final int[] firsts = new int[16];

    /** The lines, from {@link #newLines}, are shared by all the rows of a picture. */
    Reconstruction(byte[][] lines) {
        this.lines = lines;
    }

    static byte[][] newLines(int columns) {
        byte[][] lines = new byte[YuvStrip.PLANES][];
        Arrays.setAll(lines, plane -> Tile.newLine(columns * YuvStrip.side(plane)));
        return lines;
    }

    /** The plane of a luma or chroma block. */
    static int planeOf(int block) {
        return block < Macroblock.LUMA_BLOCKS ? 0 : block / 4 - 3;
    }

    void enter(int column, int row) {
        for (int plane = 0; plane < tiles.length; plane++) {
            tiles[plane].enter(lines[plane], column, row);
        }
    }

    void leave(int column) {
        for (int plane = 0; plane < tiles.length; plane++) {
            tiles[plane].leave(lines[plane], column);
        }
    }

    void luma(Macroblock macroblock, Quantization steps) {
        int[] samples = tiles[0].samples;
        if (macroblock.isSplit()) {
            for (int block = 0; block < Macroblock.LUMA_BLOCKS; block++) {
                predictor.moveTo(samples, Tile.placeOf(block));
                predictor.predict(macroblock.blockModes[block], samples, Tile.placeOf(block));
                addResidue(macroblock, block, steps.luma());
            }
            return;
        }
        tiles[0].predict(macroblock.lumaMode);
        steps.y2().expand(macroblock.levels[Macroblock.Y2], macroblock.ends[Macroblock.Y2], firsts);
        InverseTransform.walshHadamard(firsts);
        for (int block = 0; block < Macroblock.LUMA_BLOCKS; block++) {
            add(macroblock, block, steps.luma(), firsts[block]);
        }
    }

    void chroma(Macroblock macroblock, Quantization steps) {
        tiles[1].predict(macroblock.chromaMode);
        tiles[2].predict(macroblock.chromaMode);
        for (int block = Macroblock.LUMA_BLOCKS; block < Macroblock.Y2; block++) {
            addResidue(macroblock, block, steps.chroma());
        }
    }

    /** Adds the levels of a block that has its own first coefficient to its prediction. */
    void addResidue(Macroblock macroblock, int block, Steps steps) {
        if (macroblock.ends[block] > 0) {
            add(macroblock, block, steps, macroblock.levels[block][0] * steps.dc());
        }
    }

    private void add(Macroblock macroblock, int block, Steps steps, int first) {
        int[] samples = tiles[planeOf(block)].samples;
        if (macroblock.ends[block] > 1) {
            steps.expand(macroblock.levels[block], macroblock.ends[block], coefficients);
            coefficients[0] = first;
            InverseTransform.add(coefficients, samples, Tile.placeOf(block));
        } else {
            InverseTransform.addFlat(first, samples, Tile.placeOf(block));
        }
    }
}
