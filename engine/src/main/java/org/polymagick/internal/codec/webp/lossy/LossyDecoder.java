package org.polymagick.internal.codec.webp.lossy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Size;

/** Decodes a key frame strip by strip, holding two at a time. */
public final class LossyDecoder {
    private final FrameHeader header;
    private final int columns;
    private final int rows;
    private final int[] neighborLine;
    private final Neighbors neighbors = new Neighbors();
    private final Macroblock macroblock = new Macroblock();
    private final Reconstruction reconstruction;
    private int row;

    /** The strip that is next to be given out. Filtering the one below still changes its last rows. */
    private @Nullable YuvStrip waiting;

    /** Reads the header and the first strip of the contents of a {@code VP8} chunk. */
    public LossyDecoder(byte[] data) {
        header = new FrameHeader(data);
        columns = Macroblock.covering(header.size.width());
        rows = Macroblock.covering(header.size.height());
        neighborLine = Neighbors.newLine(columns);
        reconstruction = new Reconstruction(Reconstruction.newLines(columns));
        waiting = decodeRow(null);
    }

    /** The size that the contents of a {@code VP8} chunk state. */
    public static Size sizeOf(ByteBuffer data) {
        return FrameHeader.sizeOf(data.duplicate().order(ByteOrder.LITTLE_ENDIAN));
    }

    /** The next strip, or null once the picture or its data has ended. */
    public @Nullable YuvStrip next() {
        YuvStrip done = waiting;
        waiting = done != null && row < rows ? decodeRow(done) : null;
        return done;
    }

    private @Nullable YuvStrip decodeRow(@Nullable YuvStrip above) {
        BoolDecoder tokens = header.partitions[row % header.partitions.length];
        YuvStrip strip = new YuvStrip(columns);
        if (above != null) {
            copyMargin(above, YuvStrip.ROWS, strip, 0);
        }
        for (int column = 0; column < columns; column++) {
            decodeMacroblock(tokens, strip, column);
        }
        if (tokens.isExhausted() || header.modes.isExhausted()) {
            return null;
        } else if (above != null) {
            copyMargin(strip, 0, above, YuvStrip.ROWS);
        }
        row++;
        return strip;
    }

    /** Copies the rows that end before a luma row, and those of chroma with them. */
    private static void copyMargin(YuvStrip from, int fromEnd, YuvStrip to, int toEnd) {
        for (int plane = 0; plane < YuvStrip.PLANES; plane++) {
            int scale = YuvStrip.ROWS / YuvStrip.side(plane);
            System.arraycopy(
                    from.planes[plane],
                    from.start(plane, fromEnd / scale - YuvStrip.MARGIN),
                    to.planes[plane],
                    to.start(plane, toEnd / scale - YuvStrip.MARGIN),
                    YuvStrip.MARGIN * from.stride(plane));
        }
    }

    private void decodeMacroblock(BoolDecoder tokens, YuvStrip strip, int column) {
        int segment = header.readSegment();
        boolean skipped = header.skipProbability >= 0 && header.modes.read(header.skipProbability);
        neighbors.enter(neighborLine, column);
        readModes(header.modes);
        readLevels(tokens, skipped);
        neighbors.leave(neighborLine, column);

        reconstruction.enter(column, row);
        reconstruction.luma(macroblock, header.quantization(segment));
        reconstruction.chroma(macroblock, header.quantization(segment));
        reconstruction.leave(column);
        for (int plane = 0; plane < YuvStrip.PLANES; plane++) {
            Tile tile = reconstruction.tiles[plane];
            for (int y = 0; y < tile.side; y++) {
                tile.copyRow(y, strip.planes[plane], strip.start(plane, y) + column * tile.side);
            }
        }
        boolean split = macroblock.isSplit();
        header.filter(segment, split).apply(strip, column, row, split || macroblock.hasLevels());
    }

    private void readModes(BoolDecoder in) {
        macroblock.lumaMode = Tree.LUMA.read(in, 0);
        if (macroblock.isSplit()) {
            for (int block = 0; block < Macroblock.LUMA_BLOCKS; block++) {
                macroblock.blockModes[block] = Tree.BLOCK.read(in, neighbors.modeContext(block));
                neighbors.setMode(block, macroblock.blockModes[block]);
            }
        } else {
            neighbors.setModes(macroblock.lumaMode);
        }
        macroblock.chromaMode = Tree.CHROMA.read(in, 0);
    }

    private void readLevels(BoolDecoder in, boolean skipped) {
        for (int turn = 0; turn < macroblock.blockCount(); turn++) {
            int block = macroblock.blockAt(turn);
            macroblock.ends[block] = skipped
                    ? 0
                    : Tokens.read(
                            in,
                            header.tokenProbabilities,
                            macroblock.kindOf(block),
                            neighbors.tokenContext(block),
                            macroblock.levels[block]);
            neighbors.setEnd(block, macroblock.ends[block]);
        }
    }
}
