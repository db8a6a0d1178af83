package org.polymagick.internal.codec.webp.lossy;

import java.util.Arrays;

/** The modes and levels of a row of macroblocks, held compactly until the probabilities to write them with are known. */
final class CodedRow {
    /** For each macroblock: whether it is skipped, its luma mode, a context and mode for each block if split, chroma's. */
    private byte[] modes = new byte[256];

    private int modeCount;

    /** For each block: its kind, context and end in one number, and then its levels from the first place on. */
    private short[] levels = new short[1024];

    private int levelCount;
    private int skipped;
    private long modeCost;

    /** Appends a macroblock, and moves the neighbours past it. */
    void add(Macroblock macroblock, Neighbors neighbors) {
        if (modeCount + 3 + 2 * Macroblock.LUMA_BLOCKS > modes.length) {
            modes = Arrays.copyOf(modes, 2 * modes.length);
        }
        if (levelCount + 17 * macroblock.blockCount() > levels.length) {
            levels = Arrays.copyOf(levels, 2 * levels.length);
        }
        boolean coded = macroblock.hasLevels();
        skipped += coded ? 0 : 1;
        modes[modeCount++] = (byte) (coded ? 0 : 1);
        modeCost += Bits.ONE;
        addModes(macroblock, neighbors);
        for (int turn = 0; turn < macroblock.blockCount(); turn++) {
            int block = macroblock.blockAt(turn);
            if (coded) {
                addLevels(macroblock, block, neighbors.tokenContext(block));
            }
            neighbors.setEnd(block, macroblock.ends[block]);
        }
    }

    private void addModes(Macroblock macroblock, Neighbors neighbors) {
        addMode(Tree.LUMA, 0, macroblock.lumaMode);
        if (macroblock.isSplit()) {
            for (int block = 0; block < Macroblock.LUMA_BLOCKS; block++) {
                modes[modeCount++] = (byte) neighbors.modeContext(block);
                addMode(Tree.BLOCK, neighbors.modeContext(block), macroblock.blockModes[block]);
                neighbors.setMode(block, macroblock.blockModes[block]);
            }
        } else {
            neighbors.setModes(macroblock.lumaMode);
        }
        addMode(Tree.CHROMA, 0, macroblock.chromaMode);
    }

    private void addMode(Tree tree, int context, int mode) {
        modes[modeCount++] = (byte) mode;
        modeCost += tree.cost(context, mode);
    }

    private void addLevels(Macroblock macroblock, int block, int context) {
        int kind = macroblock.kindOf(block);
        int end = macroblock.ends[block];
        levels[levelCount++] = (short) (end << 4 | context << 2 | kind);
        for (int place = Tokens.firstPlace(kind); place < end; place++) {
            levels[levelCount++] = (short) macroblock.levels[block][place];
        }
    }

    /** Gives back the room for more macroblocks, and returns the bytes that remain in use. */
    long trim() {
        modes = Arrays.copyOf(modes, modeCount);
        levels = Arrays.copyOf(levels, levelCount);
        return modeCount + 2L * levelCount;
    }

    /** The number of macroblocks without levels. */
    int skipped() {
        return skipped;
    }

    /** What the row takes of the first partition, in the unit of {@link Bits}, with a whole bit for each skip flag. */
    long modeCost() {
        return modeCost;
    }

    void writeModes(BoolEncoder out, int skipProbability) {
        int at = 0;
        while (at < modeCount) {
            out.write(modes[at++] != 0, skipProbability);
            int luma = modes[at++];
            Tree.LUMA.write(out, 0, luma);
            for (int block = 0; luma == Mode.SPLIT && block < Macroblock.LUMA_BLOCKS; block++, at += 2) {
                Tree.BLOCK.write(out, modes[at], modes[at + 1]);
            }
            Tree.CHROMA.write(out, 0, modes[at++]);
        }
    }

    void writeTokens(Tokens.Sink out) {
        int at = 0;
        while (at < levelCount) {
            int head = levels[at++];
            int first = Tokens.firstPlace(head & 3);
            Tokens.write(out, head & 3, (head >> 2) & 3, levels, at - first, head >> 4);
            at += Math.max(0, (head >> 4) - first);
        }
    }
}
