package org.polymagick.internal.codec.webp.lossless;

import org.polymagick.internal.job.Job;

/**
 * A picture as the symbols that will code it. Only the copies are stored; literals and the colour cache are worked out
 * on each walk. A <em>token</em> is a symbol of {@link Alphabet}'s whole range, with the value of its plain bits above.
 */
final class TokenStream {
    static final int SYMBOL_BITS = 12;
    static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

    /** The numbers of a copy: its place, its length and the code of its distance. */
    static final int COPY_FIELDS = 3;

    final Picture picture;

    /** 0 for no cache. */
    final int cacheBits;

    private final int[] copies;

    /** Takes the tokens that start in one row of one tile. Tiles are numbered in reading order. */
    interface Sink {
        void accept(int tile, int[] tokens, int count);
    }

    TokenStream(Picture picture, int[] copies, int cacheBits) {
        this.picture = picture;
        this.copies = copies;
        this.cacheBits = cacheBits;
    }

    TokenStream withCache(int bits) {
        return new TokenStream(picture, copies, bits);
    }

    Histogram histogram() {
        Histogram histogram = new Histogram();
        walk(LosslessHeader.SIDE_BITS, (tile, tokens, count) -> histogram.add(tokens, count));
        return histogram;
    }

    void walk(int tileBits, Sink sink) {
        Job job = Job.current();
        int width = picture.width;
        int columns = Picture.tiles(width, tileBits);
        Walk walk = new Walk(Math.min(width, 1 << tileBits));
        for (int y = 0; y < picture.height; y++) {
            job.checkpoint();
            for (int column = 0; column < columns; column++) {
                int count = walk.advanceTo(y * width + Math.min(width, (column + 1) << tileBits));
                sink.accept((y >> tileBits) * columns + column, walk.tokens, count);
            }
        }
    }

    private static int tokenOf(int firstSymbol, int number) {
        int prefix = Copies.prefixOf(number);
        return (number - Copies.least(prefix)) << SYMBOL_BITS | (firstSymbol + prefix);
    }

    private final class Walk {
        private final int[] cache = new int[1 << cacheBits];
        private final int[] tokens;
        private int at;
        private int copy;

        Walk(int longestRun) {
            tokens = new int[4 * longestRun];
        }

        /** Returns the number of tokens that start before {@code end}. */
        int advanceTo(int end) {
            int count = 0;
            while (at < end) {
                int nextCopy = copy < copies.length ? copies[copy] : end;
                if (at < nextCopy) {
                    count = literals(Math.min(end, nextCopy), count);
                } else {
                    tokens[count++] = tokenOf(Alphabet.FIRST_LENGTH, copies[copy + 1]);
                    tokens[count++] = tokenOf(Alphabet.FIRST_DISTANCE, copies[copy + 2]);
                    pass(at + copies[copy + 1]);
                    copy += COPY_FIELDS;
                }
            }
            return count;
        }

        private int literals(int end, int before) {
            int count = before;
            for (int i = at; i < end; i++) {
                int pixel = picture.pixels[i];
                if (cacheBits > 0) {
                    int slot = Argb.hash(pixel, cacheBits);
                    if (cache[slot] == pixel) {
                        tokens[count++] = Alphabet.FIRST_CACHED + slot;
                        continue;
                    }
                    cache[slot] = pixel;
                }
                tokens[count++] = Argb.green(pixel);
                tokens[count++] = Alphabet.FIRST_RED + ((pixel >> 16) & 0xFF);
                tokens[count++] = Alphabet.FIRST_BLUE + (pixel & 0xFF);
                tokens[count++] = Alphabet.FIRST_ALPHA + (pixel >>> 24);
            }
            at = end;
            return count;
        }

        private void pass(int end) {
            for (int i = at; cacheBits > 0 && i < end; i++) {
                cache[Argb.hash(picture.pixels[i], cacheBits)] = picture.pixels[i];
            }
            at = end;
        }
    }
}
