package org.polymagick.internal.codec.webp.lossy;

/**
 * The choices for a lossy picture.
 *
 * @param quality 0 to 100, with about the meaning that it has for {@code cwebp}
 * @param method the effort, from 0 to 6
 * @param exact whether to keep the colours of transparent pixels
 * @param filterStrength 0 to 100
 * @param filterSharpness 0 to 7
 * @param simpleFilter whether to use the loop filter that is quicker to decode
 * @param partitionBits 0 to 3, for 1 to 8 partitions of tokens
 */
public record LossyOptions(
        int quality,
        int method,
        boolean exact,
        int filterStrength,
        int filterSharpness,
        boolean simpleFilter,
        int partitionBits) {
    /** The strength that leaves the least error in photos. */
    public static final int USUAL_FILTER_STRENGTH = 60;

    // These three gave the smallest photos at equal error in RGB.
    private static final double CHROMA_REFINEMENT = 0.3;
    private static final double ERROR_PER_BIT = 0.017;
    private static final double FILTER_LEVEL_PER_STEP = 0.35;

    /** The quantiser index, by the curve that {@code cwebp} has made customary. */
    int index() {
        double share = quality < 75 ? quality / 150.0 : quality / 50.0 - 1;
        return (int) Math.round(Steps.MOST_INDEX * (1 - StrictMath.cbrt(share)));
    }

    /** See {@link Quantization#OFFSETS}. An error in chroma spreads over four pixels, so its steps are finer. */
    int[] indexOffsets() {
        int chroma = -Math.min(15, (int) (CHROMA_REFINEMENT * index()));
        return new int[] {0, 0, 0, chroma, chroma};
    }

    /** The squared error that is worth one bit with those steps. */
    static double errorPerBit(Steps steps) {
        return ERROR_PER_BIT * steps.ac() * steps.ac();
    }

    int filterLevel() {
        double usual = FILTER_LEVEL_PER_STEP * Tables.AC_STEPS[index()];
        return (int) Math.min(LoopFilter.MOST_LEVEL, usual * filterStrength / USUAL_FILTER_STRENGTH);
    }

    /** How many of the likeliest modes of a whole macroblock are coded on trial. */
    int wholeTrials() {
        return method <= 2 ? 1 : method <= 4 ? 2 : Mode.WHOLE_MODES;
    }

    /** The same for the modes of a block. With none, macroblocks are not split. */
    int blockTrials() {
        return switch (method) {
            case 0, 1, 2 -> method;
            case 3, 4 -> method - 1;
            case 5 -> 5;
            default -> Mode.BLOCK_MODES;
        };
    }
}
