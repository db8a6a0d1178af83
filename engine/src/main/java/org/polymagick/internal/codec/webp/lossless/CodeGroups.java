package org.polymagick.internal.codec.webp.lossless;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gives tiles with alike symbols a group of codes of their own (section 3.7.2.2). Tiles start out grouped by how costly
 * they are, move a few times to the group that codes them best, and groups are then joined while that saves bits.
 */
final class CodeGroups {
    private static final int MOST_TILES = 1024;
    private static final int LEAST_TILE_BITS = 4;
    private static final int TILES_PER_GROUP = 8;
    private static final int ROUNDS = 3;

    final int tileBits;

    /** The group of each tile. */
    final int[] ofTile;

    final List<Histogram> histograms = new ArrayList<>();

    private CodeGroups(int tileBits, int tiles) {
        this.tileBits = tileBits;
        this.ofTile = new int[tiles];
    }

    /** With at most that many groups. */
    static CodeGroups of(TokenStream stream, int most) {
        int bits = LEAST_TILE_BITS;
        while (tileCount(stream.picture, bits) > MOST_TILES) {
            bits++;
        }
        int count = Math.min(most, tileCount(stream.picture, bits) / TILES_PER_GROUP);
        if (count < 2) {
            return single(stream.histogram());
        }
        int[][] tiles = tilesOf(stream, bits);
        CodeGroups groups = new CodeGroups(bits, tiles.length);
        groups.gather(tiles, 1);
        Histogram whole = groups.histograms.get(0);
        groups.rank(tiles, whole.prices(), count);
        for (int round = 0; round < ROUNDS; round++) {
            groups.gather(tiles, count);
            groups.reassign(tiles);
        }
        groups.gather(tiles, count);
        double mapBits = 0.6 * tiles.length;
        double cost = groups.join() + mapBits * Histogram.log2(groups.histograms.size());
        return cost < whole.bits() ? groups : single(whole);
    }

    private static CodeGroups single(Histogram whole) {
        CodeGroups groups = new CodeGroups(LosslessHeader.SIDE_BITS, 1);
        groups.histograms.add(whole);
        return groups;
    }

    private static int tileCount(Picture picture, int bits) {
        return Picture.tiles(picture.width, bits) * Picture.tiles(picture.height, bits);
    }

    /** For each tile, the symbols that it uses and their counts, in turn. */
    private static int[][] tilesOf(TokenStream stream, int bits) {
        Histogram[] histograms = new Histogram[tileCount(stream.picture, bits)];
        Arrays.setAll(histograms, tile -> new Histogram());
        stream.walk(bits, (tile, tokens, count) -> histograms[tile].add(tokens, count));
        int[] pairs = new int[2 * Alphabet.SYMBOLS];
        int[][] tiles = new int[histograms.length][];
        for (int tile = 0; tile < tiles.length; tile++) {
            int length = 0;
            for (int symbol = 0; symbol < Alphabet.SYMBOLS; symbol++) {
                if (histograms[tile].counts[symbol] > 0) {
                    pairs[length++] = symbol;
                    pairs[length++] = histograms[tile].counts[symbol];
                }
            }
            tiles[tile] = Arrays.copyOf(pairs, length);
        }
        return tiles;
    }

    private static long price(int[] tile, int[] prices) {
        long price = 0;
        for (int i = 0; i < tile.length; i += 2) {
            price += (long) prices[tile[i]] * tile[i + 1];
        }
        return price;
    }

    private void rank(int[][] tiles, int[] prices, int count) {
        long[] ranked = new long[tiles.length];
        Arrays.setAll(ranked, tile -> price(tiles[tile], prices) * MOST_TILES + tile);
        Arrays.sort(ranked);
        for (int i = 0; i < ranked.length; i++) {
            ofTile[(int) (ranked[i] % MOST_TILES)] = i * count / ranked.length;
        }
    }

    /** Sums up the tiles of each group, and drops the groups that have none. */
    private void gather(int[][] tiles, int count) {
        int[] renumbered = new int[count];
        Arrays.fill(renumbered, -1);
        histograms.clear();
        for (int tile = 0; tile < tiles.length; tile++) {
            if (renumbered[ofTile[tile]] < 0) {
                renumbered[ofTile[tile]] = histograms.size();
                histograms.add(new Histogram());
            }
            ofTile[tile] = renumbered[ofTile[tile]];
            int[] counts = histograms.get(ofTile[tile]).counts;
            for (int i = 0; i < tiles[tile].length; i += 2) {
                counts[tiles[tile][i]] += tiles[tile][i + 1];
            }
        }
    }

    /** On a tie, as for a tile in which nothing starts, the group of the tile before keeps the map cheap. */
    private void reassign(int[][] tiles) {
        int[][] prices = histograms.stream().map(Histogram::prices).toArray(int[][]::new);
        int best = 0;
        for (int tile = 0; tile < tiles.length; tile++) {
            long least = price(tiles[tile], prices[best]);
            for (int group = 0; group < prices.length; group++) {
                long price = price(tiles[tile], prices[group]);
                if (price < least) {
                    least = price;
                    best = group;
                }
            }
            ofTile[tile] = best;
        }
    }

    /** Joins each group to the earlier one with which it saves most, if any, and returns the bits of those that remain. */
    private double join() {
        List<Histogram> given = List.copyOf(histograms);
        histograms.clear();
        double[] bits = new double[given.size()];
        int[] renumbered = new int[given.size()];
        for (int group = 0; group < given.size(); group++) {
            int best = histograms.size();
            Histogram result = given.get(group);
            double least = result.bits();
            for (int other = 0; other < histograms.size(); other++) {
                Histogram both = histograms.get(other).plus(given.get(group));
                double added = both.bits() - bits[other];
                if (added < least) {
                    least = added;
                    best = other;
                    result = both;
                }
            }
            if (best == histograms.size()) {
                histograms.add(result);
            } else {
                histograms.set(best, result);
            }
            bits[best] += least;
            renumbered[group] = best;
        }
        Arrays.setAll(ofTile, tile -> renumbered[ofTile[tile]]);
        return Arrays.stream(bits).sum();
    }
}
