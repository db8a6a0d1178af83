package org.polymagick.internal.codec.webp.lossy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Size;

/** What a key frame says before its first macroblock (sections 9 and 19.2). */
final class FrameHeader {
    /** The plain bytes at the start: flags and the size of the first partition, a signature, the width and height. */
    static final int BYTES = 10;

    static final int SIGNATURE = 0x2A019D;

    private static final int SEGMENTS = 4;

    final Size size;

    /** The first partition, which goes on with the modes. */
    final BoolDecoder modes;

    /** Rows take their tokens from these in turn. */
    final BoolDecoder[] partitions;

    final int[] tokenProbabilities = Tables.TOKENS.clone();

    /** Negative if no macroblock is skipped. */
    final int skipProbability;

    private final Quantization[] quantizations = new Quantization[SEGMENTS];

    /** By segment, and then whole or split. */
    private final LoopFilter[][] filters = new LoopFilter[SEGMENTS][2];

    private final int[] segmentIndexes = new int[SEGMENTS];
    private final int[] segmentLevels = new int[SEGMENTS];
    private boolean absolute;
    private @Nullable Tree segmentTree;

    FrameHeader(byte[] data) {
        ByteBuffer plain = ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN);
        size = sizeOf(plain);
        int modeBytes = (plain.getInt(0) & 0xFF_FFFF) >> 5;
        modes = new BoolDecoder(data, BYTES, modeBytes);
        modes.number(2); // A reserved colour space, and a promise that clamping is needless
        if (modes.flag()) {
            readSegments();
        }
        readFilters();
        partitions = partitions(data, BYTES + modeBytes, 1 << modes.number(2));
        readQuantizations();
        modes.flag(); // Whether the probabilities outlive the frame
        for (int i = 0; i < tokenProbabilities.length; i++) {
            if (modes.read(Tables.TOKEN_UPDATES[i])) {
                tokenProbabilities[i] = modes.number(8);
            }
        }
        skipProbability = modes.flag() ? modes.number(8) : -1;
    }

    /** From little-endian data. */
    static Size sizeOf(ByteBuffer data) {
        if (data.limit() < BYTES) {
            throw Damage.noRows("WebP");
        } else if ((data.get(0) & 1) != 0 || data.getInt(2) >>> 8 != SIGNATURE) {
            throw Fault.CORRUPT.error("the WebP file is damaged: its lossy picture is not a VP8 key frame");
        }
        // The top two bits ask a player to scale the picture, which no reader of WebP does.
        int width = data.getChar(6) & 0x3FFF;
        int height = data.getChar(8) & 0x3FFF;
        if (width == 0 || height == 0) {
            throw Fault.CORRUPT.error("the WebP file is damaged: its picture is " + width + "x" + height + " pixels");
        }
        return new Size(width, height);
    }

    private void readSegments() {
        boolean hasMap = modes.flag();
        if (modes.flag()) {
            absolute = modes.flag();
            Arrays.setAll(segmentIndexes, segment -> modes.optionalSigned(7));
            Arrays.setAll(segmentLevels, segment -> modes.optionalSigned(6));
        }
        if (hasMap) {
            int[] probabilities = new int[SEGMENTS - 1];
            Arrays.setAll(probabilities, node -> modes.flag() ? modes.number(8) : 255);
            segmentTree = Tree.ofSegments(probabilities);
        }
    }

    private void readFilters() {
        boolean simple = modes.flag();
        int level = modes.number(6);
        int sharpness = modes.number(3);
        // Four for reference frames and four for modes; only the first of each concerns a key frame.
        int[] changes = new int[8];
        boolean adjusted = modes.flag();
        if (adjusted && modes.flag()) {
            Arrays.setAll(changes, i -> modes.optionalSigned(6));
        }
        for (int segment = 0; segment < SEGMENTS; segment++) {
            int own = segmentLevels[segment] + (absolute ? 0 : level) + changes[0];
            filters[segment][0] = new LoopFilter(simple, level == 0 ? 0 : own, sharpness);
            filters[segment][1] = new LoopFilter(simple, level == 0 ? 0 : own + changes[4], sharpness);
        }
    }

    /** The sizes of all but the last come first. A partition that lies past the end of the data is empty. */
    private static BoolDecoder[] partitions(byte[] data, int sizes, int count) {
        BoolDecoder[] partitions = new BoolDecoder[count];
        int from = sizes + 3 * (count - 1);
        for (int i = 0, at = sizes; i < count; i++, at += 3) {
            int length = i == count - 1 || from > data.length
                    ? data.length
                    : (data[at] & 0xFF) | (data[at + 1] & 0xFF) << 8 | (data[at + 2] & 0xFF) << 16;
            partitions[i] = new BoolDecoder(data, from, length);
            from = (int) Math.min(data.length + 1L, (long) from + length);
        }
        return partitions;
    }

    private void readQuantizations() {
        int index = modes.number(7);
        int[] offsets = new int[Quantization.OFFSETS];
        Arrays.setAll(offsets, i -> modes.optionalSigned(4));
        Arrays.setAll(
                quantizations, segment -> Quantization.of(segmentIndexes[segment] + (absolute ? 0 : index), offsets));
    }

    /** Reads the segment of the next macroblock. */
    int readSegment() {
        return segmentTree == null ? 0 : segmentTree.read(modes, 0);
    }

    Quantization quantization(int segment) {
        return quantizations[segment];
    }

    LoopFilter filter(int segment, boolean split) {
        return filters[segment][split ? 1 : 0];
    }
}
