package org.polymagick.internal.codec.webp.lossy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;

/**
 * Encodes a key frame from rows as they stream by, keeping only their levels. Strips are coded in batches. Within a
 * batch the prices of tokens are fixed, so its rows can run in parallel with the same result on any number of threads;
 * between batches the prices learn from all rows so far.
 */
public final class LossyEncoder {
    private static final int LARGEST_BATCH = 16;

    /** What the modes may take of the first partition, in the unit of {@link Bits}; the rest is for the header. */
    private static final long MODE_BUDGET = (FrameWriter.MOST_MODE_BYTES - 8192L) * 8 * Bits.ONE;

    private final LossyOptions options;
    private final Quantization steps;
    private final int columns;
    private final int height;
    private final byte[][] sampleLines;
    private final int[] neighborLine;
    private final List<YuvStrip> batch = new ArrayList<>();
    private final List<CodedRow> rows = new ArrayList<>();
    private final TokenCounts counts = new TokenCounts();
    private TokenCosts costs = TokenCosts.DEFAULT;
    private long modeCost;
    private long heldBytes;

    private LossyEncoder(Shape shape, LossyOptions options) {
        this.options = options;
        this.steps = Quantization.of(options.index(), options.indexOffsets());
        this.columns = Macroblock.covering(shape.width());
        this.height = Macroblock.covering(shape.height());
        this.sampleLines = Reconstruction.newLines(columns);
        this.neighborLine = Neighbors.newLine(columns);
    }

    /**
     * The contents of a {@code VP8} chunk for RGB pixels.
     *
     * @param alpha if the pixels have alpha, which a key frame cannot hold, takes a byte for each of them
     */
    public static byte[] encode(Pixels pixels, LossyOptions options, byte @Nullable [] alpha) {
        Shape shape = pixels.shape();
        LossyEncoder encoder = new LossyEncoder(shape, options);
        pixels.scan(YuvStrip.ROWS, () -> new RgbToYuv(shape, options.exact(), alpha)::convert, encoder::accept);
        return FrameWriter.write(shape.size(), options, encoder.rows, encoder.counts.probabilities());
    }

    private boolean accept(YuvStrip strip) {
        batch.add(strip);
        // Batches start small, when there is most to learn.
        if (batch.size() >= Math.min(LARGEST_BATCH, Math.max(2, rows.size())) || rows.size() + batch.size() == height) {
            codeBatch();
            batch.clear();
        }
        return true;
    }

    private void codeBatch() {
        int first = rows.size();
        if (first > 0) {
            costs = new TokenCosts(counts.probabilities());
        }
        long allowance = (MODE_BUDGET - modeCost) / ((long) (height - first) * columns);
        Wavefront wavefront = new Wavefront(batch.size());
        CodedRow[] coded = new CodedRow[batch.size()];
        TokenCounts[] counted = new TokenCounts[batch.size()];
        // Each worker takes rows until none is left, so none waits for another to hand in its result.
        AtomicInteger next = new AtomicInteger();
        Workers.forEach(Math.min(Job.current().threads(), batch.size()), worker -> {
            for (int i = next.getAndIncrement(); i < coded.length; i = next.getAndIncrement()) {
                try {
                    coded[i] = codeRow(first, i, wavefront, allowance);
                } finally {
                    wavefront.finish(i);
                }
                counted[i] = new TokenCounts();
                coded[i].writeTokens(counted[i]);
            }
        });
        for (int i = 0; i < coded.length; i++) {
            rows.add(coded[i]);
            counts.add(counted[i]);
            modeCost += coded[i].modeCost();
            heldBytes += coded[i].trim();
        }
        Job.current().limits().checkMemory(heldBytes, "a lossy WebP picture");
    }

    /** The allowance is what the modes of a macroblock may cost on average. It binds only past 15 megapixels. */
    private CodedRow codeRow(int first, int index, Wavefront wavefront, long allowance) {
        Reconstruction picture = new Reconstruction(sampleLines);
        ModeSearch search = new ModeSearch(options, steps, costs, picture);
        Neighbors neighbors = new Neighbors();
        CodedRow row = new CodedRow();
        for (int column = 0; column < columns; column++) {
            wavefront.await(index, column);
            picture.enter(column, first + index);
            neighbors.enter(neighborLine, column);
            long budget = allowance * (column + 1) - row.modeCost();
            row.add(search.choose(batch.get(index), column, neighbors, budget), neighbors);
            neighbors.leave(neighborLine, column);
            picture.leave(column);
            wavefront.pass(index, column);
        }
        return row;
    }
}
