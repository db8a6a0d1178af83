package org.polymagick.internal.codec.webp.lossless;

import org.polymagick.internal.job.Workers;

/**
 * Takes multiples of green from red, and of green and red from blue. A tile's three factors are signed 32nds: green to
 * red in its blue, green to blue in its green, and red to blue in its red.
 */
final class CrossColor implements Transform {
    private static final int TILE_BITS = 5;

    /** What new factors are taken to cost, in the unit of {@link Residues}. */
    private static final int CHANGE_COST = 16 * Residues.BIT;

    private final int width;
    private final int bits;
    private final Picture factors;

    private CrossColor(int width, int bits, Picture factors) {
        this.width = width;
        this.bits = bits;
        this.factors = factors;
    }

    static CrossColor read(BitReader in, int width, int height) {
        int bits = 2 + in.read(3);
        return new CrossColor(width, bits, EntropyDecoder.readTiles(in, width, height, bits));
    }

    /** For each tile of residues, the best of no factors, those of the tile before, and those of least squares. */
    static CrossColor fitted(Picture picture) {
        Picture factors = Picture.ofTiles(picture.width, picture.height, TILE_BITS);
        Workers.forEach(factors.height, row -> {
            int[] tile = new int[1 << (2 * TILE_BITS)];
            int previous = Argb.BLACK;
            for (int column = 0; column < factors.width; column++) {
                int count = gather(picture, column, row, tile);
                int own = leastSquares(tile, count);
                int kept = cost(tile, count, previous);
                int none = cost(tile, count, Argb.BLACK);
                if (cost(tile, count, own) + CHANGE_COST < Math.min(kept, none)) {
                    previous = own;
                } else if (none < kept) {
                    previous = Argb.BLACK;
                }
                factors.pixels[row * factors.width + column] = previous;
            }
        });
        return new CrossColor(picture.width, TILE_BITS, factors);
    }

    /** Copies out the pixels of a tile that factors would change, and returns their number. */
    private static int gather(Picture picture, int column, int row, int[] tile) {
        int count = 0;
        for (int y = row << TILE_BITS; y < Math.min(picture.height, (row + 1) << TILE_BITS); y++) {
            for (int x = column << TILE_BITS; x < Math.min(picture.width, (column + 1) << TILE_BITS); x++) {
                tile[count] = picture.pixels[y * picture.width + x];
                count += (tile[count] & 0xFF_FF00) != 0 ? 1 : 0;
            }
        }
        return count;
    }

    private static int leastSquares(int[] tile, int count) {
        // Starting the squares at 1 keeps the equations solvable.
        int greenGreen = 1;
        int redRed = 1;
        int greenRed = 0;
        int greenBlue = 0;
        int redBlue = 0;
        for (int i = 0; i < count; i++) {
            int red = (byte) (tile[i] >> 16);
            int green = (byte) (tile[i] >> 8);
            int blue = (byte) tile[i];
            greenGreen += green * green;
            redRed += red * red;
            greenRed += green * red;
            greenBlue += green * blue;
            redBlue += red * blue;
        }
        double determinant = (double) greenGreen * redRed - (double) greenRed * greenRed;
        return Argb.BLACK
                | factor(((double) redBlue * greenGreen - (double) greenBlue * greenRed) / determinant) << 16
                | factor(((double) greenBlue * redRed - (double) redBlue * greenRed) / determinant) << 8
                | factor((double) greenRed / greenGreen);
    }

    private static int factor(double ratio) {
        return (int) Math.max(-128, Math.min(127, Math.round(32 * ratio))) & 0xFF;
    }

    private static int cost(int[] tile, int count, int factors) {
        int cost = 0;
        for (int i = 0; i < count; i++) {
            int pixel = forward(tile[i], factors);
            cost += Residues.ofSample(pixel >> 16) + Residues.ofSample(pixel);
        }
        return cost;
    }

    @Override
    public void write(BitWriter out) {
        out.write(CROSS_COLOR, 2);
        out.write(bits - 2, 3);
        EntropyEncoder.writeParameters(out, factors);
    }

    @Override
    public Picture apply(Picture picture) {
        for (int y = 0, at = 0; y < picture.height; y++) {
            for (int x = 0; x < width; x++, at++) {
                picture.pixels[at] = forward(picture.pixels[at], factorsAt(x, y));
            }
        }
        return picture;
    }

    private static int forward(int pixel, int factors) {
        int red = (pixel >> 16) - share(factors, pixel >> 8);
        int blue = pixel - share(factors >> 8, pixel >> 8) - share(factors >> 16, pixel >> 16);
        return withRedAndBlue(pixel, red, blue);
    }

    @Override
    public void undo(int[] row, int y) {
        for (int x = 0; x < width; x++) {
            int pixel = row[x];
            int own = factorsAt(x, y);
            int red = (pixel >> 16) + share(own, pixel >> 8);
            row[x] = withRedAndBlue(pixel, red, pixel + share(own >> 8, pixel >> 8) + share(own >> 16, red));
        }
    }

    private int factorsAt(int x, int y) {
        return factors.pixels[(y >> bits) * factors.width + (x >> bits)];
    }

    private static int share(int factor, int sample) {
        return ((byte) factor * (byte) sample) >> 5;
    }

    private static int withRedAndBlue(int pixel, int red, int blue) {
        return (pixel & 0xFF00_FF00) | (red & 0xFF) << 16 | (blue & 0xFF);
    }
}
