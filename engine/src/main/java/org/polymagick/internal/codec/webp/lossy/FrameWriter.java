package org.polymagick.internal.codec.webp.lossy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;
import org.polymagick.value.Size;

/** Writes what {@link FrameHeader} and {@link LossyDecoder} read. */
final class FrameWriter {
    /** The size of the first partition has 19 bits. */
    static final int MOST_MODE_BYTES = (1 << 19) - 1;

    private static final int MOST_PARTITION_BYTES = (1 << 24) - 1;
    private static final int SHOWN = 1 << 4;

    private FrameWriter() {}

    static byte[] write(Size size, LossyOptions options, List<CodedRow> rows, int[] probabilities) {
        int count = 1 << options.partitionBits();
        byte[][] parts = new byte[1 + count][];
        Workers.forEach(
                parts.length,
                i -> parts[i] = i == 0
                        ? firstPartition(size, options, rows, probabilities)
                        : tokenPartition(rows, i - 1, count, probabilities));
        if (parts[0].length > MOST_MODE_BYTES) {
            throw Fault.LIMIT.error("a lossy WebP cannot hold a picture of " + size + " with this much detail;"
                    + " make it smaller, or write it with quality 100, which is lossless");
        }
        int total = FrameHeader.BYTES
                + 3 * (count - 1)
                + Arrays.stream(parts).mapToInt(part -> part.length).sum();
        ByteBuffer out = ByteBuffer.allocate(total).order(ByteOrder.LITTLE_ENDIAN);
        int version = options.simpleFilter() ? 1 : 0;
        put24(out, parts[0].length << 5 | SHOWN | version << 1);
        put24(out, FrameHeader.SIGNATURE);
        out.putChar((char) size.width()).putChar((char) size.height()).put(parts[0]);
        for (int i = 1; i < count; i++) {
            if (parts[i].length > MOST_PARTITION_BYTES) {
                throw Fault.LIMIT.error("a WebP partition holds at most 16 MiB; set webp:partitions to 0");
            }
            put24(out, parts[i].length);
        }
        for (int i = 1; i <= count; i++) {
            out.put(parts[i]);
        }
        return out.array();
    }

    private static void put24(ByteBuffer out, int value) {
        out.putChar((char) value).put((byte) (value >> 16));
    }

    private static byte[] firstPartition(Size size, LossyOptions options, List<CodedRow> rows, int[] probabilities) {
        BoolEncoder out = new BoolEncoder();
        out.number(0, 3); // The usual colour space, with clamping and without segments
        out.flag(options.simpleFilter());
        out.number(options.filterLevel(), 6);
        out.number(options.filterSharpness(), 3);
        out.flag(false); // The same level for all modes
        out.number(options.partitionBits(), 2);
        out.number(options.index(), 7);
        for (int offset : options.indexOffsets()) {
            out.flag(offset != 0);
            if (offset != 0) {
                out.number(Math.abs(offset), 4);
                out.flag(offset < 0);
            }
        }
        out.flag(false); // No later frame needs the probabilities
        for (int i = 0; i < probabilities.length; i++) {
            out.write(probabilities[i] != Tables.TOKENS[i], Tables.TOKEN_UPDATES[i]);
            if (probabilities[i] != Tables.TOKENS[i]) {
                out.number(probabilities[i], 8);
            }
        }
        long skipped = rows.stream().mapToLong(CodedRow::skipped).sum();
        int skipProbability =
                Bits.probability((long) rows.size() * Macroblock.covering(size.width()) - skipped, skipped);
        out.flag(true);
        out.number(skipProbability, 8);
        rows.forEach(row -> row.writeModes(out, skipProbability));
        return out.finish();
    }

    private static byte[] tokenPartition(List<CodedRow> rows, int first, int step, int[] probabilities) {
        BoolEncoder out = new BoolEncoder();
        Tokens.Sink sink = new Tokens.Sink() {
            @Override
            public void adaptive(boolean one, int index) {
                out.write(one, probabilities[index]);
            }

            @Override
            public void fixed(boolean one, int probability) {
                out.write(one, probability);
            }
        };
        for (int row = first; row < rows.size(); row += step) {
            Job.current().checkpoint();
            rows.get(row).writeTokens(sink);
        }
        return out.finish();
    }
}
