package org.polymagick.internal.codec.webp.lossless;

import org.polymagick.internal.job.Job;

/**
 * Reads the prefix-coded pixels of a picture row by row (sections 3.6 and 3.7). Copies reach back only so far, so the
 * pixels are held in a ring of at most 8 MiB.
 */
final class EntropyDecoder {
    private final BitReader in;
    private final int width;
    private final int total;
    private final int cacheBits;
    private final int[] cache;
    private final int tileBits;
    private final Picture groupMap;
    private final PrefixDecoder[][] groups;
    private final int[] ring;
    private int decoded;
    private int delivered;

    /** Reads the codes. Only the main picture may have several groups of them. */
    EntropyDecoder(BitReader in, int width, int height, boolean main) {
        this.in = in;
        this.width = width;
        this.total = width * height;
        boolean cached = in.flag();
        cacheBits = cached ? in.read(4) : 0;
        if (cached && (cacheBits < 1 || cacheBits > Alphabet.MOST_CACHE_BITS + 1)) {
            throw in.damage("a colour cache has " + cacheBits + " bits");
        }
        cache = new int[1 << cacheBits];
        boolean tiled = main && in.flag();
        tileBits = tiled ? 2 + in.read(3) : LosslessHeader.SIDE_BITS;
        groupMap = tiled ? readTiles(in, width, height, tileBits) : new Picture(1, 1);
        groups = readGroups();
        int length = Math.min(2 * Copies.WINDOW, 2 * Integer.highestOneBit(total));
        Job.current().limits().checkMemory(4L * length, "a lossless WebP picture");
        ring = new int[length];
    }

    /** Reads a whole picture of parameters. */
    static Picture readPicture(BitReader in, int width, int height) {
        Picture picture = new Picture(width, height);
        EntropyDecoder decoder = new EntropyDecoder(in, width, height, false);
        for (int y = 0; y < height; y++) {
            if (!decoder.readRow(picture.pixels, y * width)) {
                throw in.damage("a copy reaches outside its picture");
            }
        }
        return picture;
    }

    static Picture readTiles(BitReader in, int width, int height, int bits) {
        return readPicture(in, Picture.tiles(width, bits), Picture.tiles(height, bits));
    }

    private PrefixDecoder[][] readGroups() {
        int last = 0;
        for (int i = 0; i < groupMap.pixels.length; i++) {
            groupMap.pixels[i] = (groupMap.pixels[i] >> 8) & 0xFFFF;
            last = Math.max(last, groupMap.pixels[i]);
        }
        Job job = Job.current();
        PrefixDecoder[][] read = new PrefixDecoder[last + 1][Alphabet.COUNT];
        long bytes = 0;
        for (PrefixDecoder[] group : read) {
            for (int alphabet = 0; alphabet < group.length; alphabet++) {
                group[alphabet] = new PrefixDecoder(CodeLengths.read(in, Alphabet.size(alphabet, cacheBits)), in);
                bytes += group[alphabet].bytes();
            }
            job.limits().checkMemory(bytes, "the codes of a lossless WebP picture");
            job.checkpoint();
        }
        return read;
    }

    /** Returns false if the data ends or makes no sense before the row is whole. */
    boolean readRow(int[] row, int at) {
        int end = delivered + width;
        int tileRow = ((delivered / width) >> tileBits) * groupMap.width;
        while (decoded < end) {
            int tile = (decoded - delivered) >> tileBits;
            if (!decodeUpTo(
                    Math.min(end, delivered + ((tile + 1) << tileBits)), groups[groupMap.pixels[tileRow + tile]])) {
                return false;
            }
        }
        int from = delivered & (ring.length - 1);
        int straight = Math.min(width, ring.length - from);
        System.arraycopy(ring, from, row, at, straight);
        System.arraycopy(ring, 0, row, at + straight, width - straight);
        delivered = end;
        return !in.isExhausted();
    }

    private boolean decodeUpTo(int end, PrefixDecoder[] codes) {
        while (decoded < end) {
            int symbol = codes[Alphabet.GREEN].read(in);
            if (symbol < Alphabet.FIRST_LENGTH) {
                int red = codes[Alphabet.RED].read(in);
                int blue = codes[Alphabet.BLUE].read(in);
                append(codes[Alphabet.ALPHA].read(in) << 24 | red << 16 | symbol << 8 | blue);
            } else if (symbol >= Alphabet.FIRST_CACHED) {
                append(cache[symbol - Alphabet.FIRST_CACHED]);
            } else {
                int length = number(symbol - Alphabet.FIRST_LENGTH);
                int distance = Copies.distanceOf(number(codes[Alphabet.DISTANCE].read(in)), width);
                if (distance > decoded || length > total - decoded) {
                    return false;
                }
                for (int i = 0; i < length; i++) {
                    append(ring[(decoded - distance) & (ring.length - 1)]);
                }
            }
        }
        return true;
    }

    private int number(int prefix) {
        return Copies.least(prefix) + in.read(Copies.extraBits(prefix));
    }

    private void append(int pixel) {
        ring[decoded++ & (ring.length - 1)] = pixel;
        if (cacheBits > 0) {
            cache[Argb.hash(pixel, cacheBits)] = pixel;
        }
    }
}
