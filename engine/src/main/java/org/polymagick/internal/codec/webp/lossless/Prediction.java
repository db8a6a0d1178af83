package org.polymagick.internal.codec.webp.lossless;

import org.polymagick.internal.job.Workers;

/** Takes from each pixel its prediction, by the one of the {@link Predictors} that its tile names. */
final class Prediction implements Transform {
    private static final int TILE_BITS = 4;

    /** The usual winners come first, since less effort tries fewer. */
    private static final int[] CANDIDATES = {11, 12, 7, 1, 2, 13, 10, 5, 6, 9, 8, 3, 4, 0};

    /** What a change of mode from the tile before is taken to cost, in the unit of {@link Residues}. */
    private static final int CHANGE_COST = 2 * Residues.BIT;

    private final int width;
    private final int bits;
    private final Picture modes;

    /** The row before, and after it the first pixel of this one, which is "above and right" of the last. */
    private final int[] above;

    private Prediction(int width, int bits, Picture modes) {
        this.width = width;
        this.bits = bits;
        this.modes = modes;
        this.above = new int[width + 1];
    }

    static Prediction read(BitReader in, int width, int height) {
        int bits = 2 + in.read(3);
        return new Prediction(width, bits, EntropyDecoder.readTiles(in, width, height, bits));
    }

    /** With the mode for each tile that leaves the smallest residues. */
    static Prediction fitted(Picture picture, int method) {
        int bits = method >= 5 ? TILE_BITS - 1 : TILE_BITS;
        Prediction prediction =
                new Prediction(picture.width, bits, Picture.ofTiles(picture.width, picture.height, bits));
        int candidates = Math.min(Predictors.COUNT, 2 + 3 * method);
        Workers.forEach(
                prediction.modes.height, row -> prediction.fitRow(picture, row, candidates, method >= 5 ? 1 : 2));
        return prediction;
    }

    private void fitRow(Picture picture, int row, int candidates, int rowStep) {
        int previous = CANDIDATES[0];
        for (int column = 0; column < modes.width; column++) {
            int best = previous;
            int least = cost(picture, column, row, previous, rowStep, Integer.MAX_VALUE) - CHANGE_COST;
            for (int i = 0; i < candidates && least > 0; i++) {
                int cost =
                        CANDIDATES[i] == previous ? least : cost(picture, column, row, CANDIDATES[i], rowStep, least);
                if (cost < least) {
                    least = cost;
                    best = CANDIDATES[i];
                }
            }
            modes.pixels[row * modes.width + column] = Argb.BLACK | best << 8;
            previous = best;
        }
    }

    /** Gives up once it passes the limit. */
    private int cost(Picture picture, int column, int row, int mode, int rowStep, int limit) {
        int[] pixels = picture.pixels;
        int left = Math.max(1, column << bits);
        int right = Math.min(width, (column + 1) << bits);
        int bottom = Math.min(picture.height, (row + 1) << bits);
        int cost = 0;
        for (int y = Math.max(1, row << bits); y < bottom && cost < limit; y += rowStep) {
            for (int at = y * width + left; at < y * width + right; at++) {
                cost += Residues.ofPixel(
                        Argb.subtract(pixels[at], Predictors.predict(mode, pixels[at - 1], pixels, at - width)));
            }
        }
        return cost;
    }

    @Override
    public void write(BitWriter out) {
        out.write(PREDICTION, 2);
        out.write(bits - 2, 3);
        EntropyEncoder.writeParameters(out, modes);
    }

    @Override
    public Picture apply(Picture picture) {
        Picture residues = new Picture(width, picture.height);
        Workers.forEach(modes.height, row -> {
            for (int y = row << bits; y < Math.min(picture.height, (row + 1) << bits); y++) {
                applyRow(picture.pixels, y, residues.pixels);
            }
        });
        return residues;
    }

    private void applyRow(int[] pixels, int y, int[] residues) {
        int start = y * width;
        residues[start] = Argb.subtract(pixels[start], y == 0 ? Argb.BLACK : pixels[start - width]);
        for (int x = 1, at = start + 1; x < width; x++, at++) {
            int left = pixels[at - 1];
            residues[at] = Argb.subtract(
                    pixels[at], y == 0 ? left : Predictors.predict(modeAt(x, y), left, pixels, at - width));
        }
    }

    @Override
    public void undo(int[] row, int y) {
        row[0] = Argb.add(row[0], y == 0 ? Argb.BLACK : above[0]);
        above[width] = row[0];
        for (int x = 1; x < width; x++) {
            row[x] = Argb.add(row[x], y == 0 ? row[x - 1] : Predictors.predict(modeAt(x, y), row[x - 1], above, x));
        }
        System.arraycopy(row, 0, above, 0, width);
    }

    private int modeAt(int x, int y) {
        return Argb.green(modes.pixels[(y >> bits) * modes.width + (x >> bits)]) & 0xF;
    }
}
