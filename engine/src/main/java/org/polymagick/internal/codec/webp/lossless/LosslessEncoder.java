package org.polymagick.internal.codec.webp.lossless;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Workers;
import org.polymagick.value.Size;

/** Encodes a picture. Which transforms suit it is found by coding a sample of its rows quickly with each likely set. */
public final class LosslessEncoder {
    private static final int SAMPLE_PIXELS = 1 << 15;
    private static final int SAMPLE_BAND = 16;
    private static final int SAMPLE_METHOD = 1;

    private enum Recipe {
        INDEXES,
        PREDICTED_INDEXES,
        COLORS,
        PREDICTED_COLORS
    }

    private final @Nullable Indexing palette;

    private LosslessEncoder(Picture picture) {
        this.palette = Indexing.fitted(picture);
    }

    /**
     * The contents of a {@code VP8L} chunk. The picture is used up.
     *
     * @param method the effort, from 0 to 6
     * @param roundedBits how many low bits of a colour may be lost in busy areas, unless a palette holds the picture
     */
    public static byte[] encode(Picture picture, boolean alpha, int method, int roundedBits) {
        BitWriter out = new BitWriter();
        new LosslessHeader(new Size(picture.width, picture.height), alpha).write(out);
        LosslessEncoder encoder = new LosslessEncoder(picture);
        List<Recipe> recipes = List.of(Recipe.PREDICTED_COLORS, Recipe.COLORS);
        if (encoder.palette != null) {
            recipes = encoder.palette.isBundled()
                    ? List.of(Recipe.INDEXES)
                    : List.of(Recipe.INDEXES, Recipe.PREDICTED_INDEXES, Recipe.PREDICTED_COLORS);
        }
        Picture coded = roundedBits > 0 && encoder.palette == null ? NearLossless.apply(picture, roundedBits) : picture;
        return encoder.write(out, coded, encoder.choose(coded, recipes, method), method);
    }

    /** The same without a header, for a picture from {@link Picture#ofGreen}. */
    public static byte[] encodeGreen(Picture picture, int method, boolean mayPredict) {
        LosslessEncoder encoder = new LosslessEncoder(picture);
        List<Recipe> recipes = mayPredict ? List.of(Recipe.INDEXES, Recipe.PREDICTED_INDEXES) : List.of(Recipe.INDEXES);
        return encoder.write(new BitWriter(), picture, encoder.choose(picture, recipes, method), method);
    }

    private Recipe choose(Picture picture, List<Recipe> recipes, int method) {
        if (recipes.size() == 1 || method == 0) {
            return recipes.get(0);
        }
        int pixels = SAMPLE_PIXELS << Math.max(0, 2 * (method - 4));
        int[] sizes = new int[recipes.size()];
        Workers.forEach(
                sizes.length,
                i -> sizes[i] = write(
                                new BitWriter(), picture.sample(pixels, SAMPLE_BAND), recipes.get(i), SAMPLE_METHOD)
                        .length);
        int best = 0;
        for (int i = 1; i < sizes.length; i++) {
            best = sizes[i] < sizes[best] ? i : best;
        }
        return recipes.get(best);
    }

    private byte[] write(BitWriter out, Picture picture, Recipe recipe, int method) {
        boolean indexed = recipe == Recipe.INDEXES || recipe == Recipe.PREDICTED_INDEXES;
        Picture coded = transform(
                out, picture, indexed ? Objects.requireNonNull(palette) : new GreenSubtraction(picture.width));
        if (recipe == Recipe.PREDICTED_INDEXES || recipe == Recipe.PREDICTED_COLORS) {
            coded = transform(out, coded, Prediction.fitted(coded, method));
        }
        if (recipe == Recipe.PREDICTED_COLORS && method >= 2) {
            coded = transform(out, coded, CrossColor.fitted(coded));
        }
        out.flag(false);
        EntropyEncoder.writeMain(out, coded, method);
        return out.finish();
    }

    private static Picture transform(BitWriter out, Picture picture, Transform transform) {
        out.flag(true);
        transform.write(out);
        return transform.apply(picture);
    }
}
