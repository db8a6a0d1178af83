package org.polymagick.internal.codec.webp.lossy;

/**
 * Chooses the modes and levels of the macroblocks of one row. Modes are ranked by the error of their prediction, the
 * likeliest are quantised on trial, and the one with the least score (see {@link Trellis}) wins.
 */
final class ModeSearch {
    /** Squared errors of samples in the unit of scores. */
    private static final int SCORE_PER_ERROR = 256;

    /** Most of a prediction's error is removed by the levels, so in a ranking the bits of the mode count for more. */
    private static final int RANKING_WEIGHT = 2;

    private final Quantization steps;
    private final Trellis lumaTrellis;
    private final Trellis chromaTrellis;
    private final Reconstruction picture;
    private final int wholeTrials;
    private final int blockTrials;

    /** The samples to be coded, laid out as the tiles are. */
    private final int[][] source = new int[YuvStrip.PLANES][Tile.LENGTH];

    private final BlockPredictor predictor = new BlockPredictor();
    private final Neighbors trialNeighbors = new Neighbors();
    private final Macroblock spare = new Macroblock();
    private final int[] coefficients = new int[16];
    private final int[] firsts = new int[16];
    private final int[] wanted = new int[16];
    private final long[] ranks = new long[Mode.BLOCK_MODES];
    private Macroblock best = new Macroblock();
    private Macroblock trial = new Macroblock();

    ModeSearch(LossyOptions options, Quantization steps, TokenCosts costs, Reconstruction picture) {
        this.steps = steps;
        this.lumaTrellis = new Trellis(costs, LossyOptions.errorPerBit(steps.luma()));
        this.chromaTrellis = new Trellis(costs, LossyOptions.errorPerBit(steps.chroma()));
        this.picture = picture;
        this.wholeTrials = options.wholeTrials();
        this.blockTrials = options.blockTrials();
    }

    /**
     * Codes the macroblock that the reconstruction has entered, and rebuilds it there. The result is valid until the
     * next call.
     *
     * @param modeBudget roughly the most that its modes may cost, in the unit of {@link Bits}
     */
    Macroblock choose(YuvStrip strip, int column, Neighbors neighbors, long modeBudget) {
        for (int plane = 0; plane < YuvStrip.PLANES; plane++) {
            load(strip, plane, column);
        }
        boolean cheapest = modeBudget < 0;
        long score = chooseWhole(neighbors, cheapest);
        if (blockTrials > 0 && modeBudget > Macroblock.LUMA_BLOCKS * Bits.ONE && trySplit(neighbors, score)) {
            keepTrial();
        } else {
            picture.luma(best, steps);
        }
        chooseChroma(neighbors, cheapest);
        picture.chroma(best, steps);
        return best;
    }

    private void load(YuvStrip strip, int plane, int column) {
        int side = YuvStrip.side(plane);
        byte[] samples = strip.planes[plane];
        int[] tile = source[plane];
        for (int y = 0; y < side; y++) {
            int from = strip.start(plane, y) + column * side;
            for (int x = 0; x < side; x++) {
                tile[Tile.ORIGIN + y * Tile.STRIDE + x] = samples[from + x] & 0xFF;
            }
        }
    }

    private long chooseWhole(Neighbors neighbors, boolean cheapest) {
        for (int mode = 0; mode < Mode.WHOLE_MODES; mode++) {
            ranks[mode] = predictionScore(0, mode) + RANKING_WEIGHT * lumaTrellis.scoreOf(Tree.LUMA.cost(0, mode));
        }
        long least = Long.MAX_VALUE;
        for (int turn = 0; turn < (cheapest ? 1 : wholeTrials); turn++) {
            trial.lumaMode = cheapest ? Mode.DC : takeLikeliest(Mode.WHOLE_MODES);
            long score = tryWhole(neighbors);
            if (score < least) {
                least = score;
                keepTrial();
            }
        }
        return least;
    }

    private long tryWhole(Neighbors neighbors) {
        picture.tiles[0].predict(trial.lumaMode);
        trialNeighbors.copyFrom(neighbors);
        long score = lumaTrellis.scoreOf(Tree.LUMA.cost(0, trial.lumaMode));
        for (int block = 0; block < Macroblock.LUMA_BLOCKS; block++) {
            score += quantize(lumaTrellis, steps.luma(), trial, block);
            trialNeighbors.setEnd(block, trial.ends[block]);
            firsts[block] = coefficients[0];
        }
        ForwardTransform.walshHadamard(firsts);
        int context = neighbors.tokenContext(Macroblock.Y2);
        return score + lumaTrellis.quantize(firsts, steps.y2(), context, trial, Macroblock.Y2);
    }

    /** Codes and rebuilds the blocks one by one, and gives up as soon as they score worse than the rival. */
    private boolean trySplit(Neighbors neighbors, long rival) {
        trial.lumaMode = Mode.SPLIT;
        spare.lumaMode = Mode.SPLIT;
        trialNeighbors.copyFrom(neighbors);
        long score = lumaTrellis.scoreOf(Tree.LUMA.cost(0, Mode.SPLIT));
        for (int block = 0; block < Macroblock.LUMA_BLOCKS && score < rival; block++) {
            score += chooseBlock(block);
        }
        return score < rival;
    }

    private long chooseBlock(int block) {
        int at = Tile.placeOf(block);
        int[] samples = picture.tiles[0].samples;
        int context = trialNeighbors.modeContext(block);
        rankBlockModes(at, context);
        long least = Long.MAX_VALUE;
        for (int turn = 0; turn < blockTrials; turn++) {
            int mode = takeLikeliest(Mode.BLOCK_MODES);
            long score = lumaTrellis.scoreOf(Tree.BLOCK.cost(context, mode));
            if (score < least) {
                predictor.predict(mode, samples, at);
                score += quantize(lumaTrellis, steps.luma(), spare, block);
            }
            if (score < least) {
                least = score;
                trial.blockModes[block] = mode;
                takeLevels(trial, block);
            }
        }
        predictor.predict(trial.blockModes[block], samples, at);
        picture.addResidue(trial, block, steps.luma());
        trialNeighbors.setMode(block, trial.blockModes[block]);
        trialNeighbors.setEnd(block, trial.ends[block]);
        return least;
    }

    private void rankBlockModes(int at, int context) {
        for (int i = 0; i < 16; i++) {
            wanted[i] = source[0][at + (i >> 2) * Tile.STRIDE + (i & 3)];
        }
        predictor.moveTo(picture.tiles[0].samples, at);
        for (int mode = 0; mode < Mode.BLOCK_MODES; mode++) {
            ranks[mode] = (long) SCORE_PER_ERROR * predictor.error(mode, wanted)
                    + RANKING_WEIGHT * lumaTrellis.scoreOf(Tree.BLOCK.cost(context, mode));
        }
    }

    private void chooseChroma(Neighbors neighbors, boolean cheapest) {
        for (int mode = 0; mode < Mode.WHOLE_MODES; mode++) {
            ranks[mode] = predictionScore(1, mode)
                    + predictionScore(2, mode)
                    + RANKING_WEIGHT * chromaTrellis.scoreOf(Tree.CHROMA.cost(0, mode));
        }
        long least = Long.MAX_VALUE;
        for (int turn = 0; turn < (cheapest ? 1 : wholeTrials); turn++) {
            int mode = cheapest ? Mode.DC : takeLikeliest(Mode.WHOLE_MODES);
            picture.tiles[1].predict(mode);
            picture.tiles[2].predict(mode);
            trialNeighbors.copyFrom(neighbors);
            long score = chromaTrellis.scoreOf(Tree.CHROMA.cost(0, mode));
            for (int block = Macroblock.LUMA_BLOCKS; block < Macroblock.Y2; block++) {
                score += quantize(chromaTrellis, steps.chroma(), spare, block);
                trialNeighbors.setEnd(block, spare.ends[block]);
            }
            if (score < least) {
                least = score;
                best.chromaMode = mode;
                for (int block = Macroblock.LUMA_BLOCKS; block < Macroblock.Y2; block++) {
                    takeLevels(best, block);
                }
            }
        }
    }

    /** Quantises what the prediction in the block's tile leaves. */
    private long quantize(Trellis trellis, Steps blockSteps, Macroblock macroblock, int block) {
        int plane = Reconstruction.planeOf(block);
        ForwardTransform.cosine(source[plane], picture.tiles[plane].samples, Tile.placeOf(block), coefficients);
        return trellis.quantize(coefficients, blockSteps, trialNeighbors.tokenContext(block), macroblock, block);
    }

    private long predictionScore(int plane, int mode) {
        Tile tile = picture.tiles[plane];
        tile.predict(mode);
        int[] predicted = tile.samples;
        int[] actual = source[plane];
        int sum = 0;
        for (int row = Tile.ORIGIN; row < Tile.ORIGIN + tile.side * Tile.STRIDE; row += Tile.STRIDE) {
            for (int at = row; at < row + tile.side; at++) {
                int difference = actual[at] - predicted[at];
                sum += difference * difference;
            }
        }
        return (long) SCORE_PER_ERROR * sum;
    }

    /** The mode with the lowest rank, which is then out of the running. */
    private int takeLikeliest(int modes) {
        int likeliest = 0;
        for (int mode = 1; mode < modes; mode++) {
            likeliest = ranks[mode] < ranks[likeliest] ? mode : likeliest;
        }
        ranks[likeliest] = Long.MAX_VALUE;
        return likeliest;
    }

    /** Moves a block from the spare macroblock. */
    private void takeLevels(Macroblock to, int block) {
        int[] old = to.levels[block];
        to.levels[block] = spare.levels[block];
        to.ends[block] = spare.ends[block];
        spare.levels[block] = old;
    }

    private void keepTrial() {
        Macroblock old = best;
        best = trial;
        trial = old;
    }
}
