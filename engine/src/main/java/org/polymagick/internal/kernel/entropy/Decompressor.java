package org.polymagick.internal.kernel.entropy;

import java.nio.ByteBuffer;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.job.Job;

/** Inflates a bare deflate stream, no further than is asked for. All that comes before any damage is delivered. */
public final class Decompressor {
    /** The output moves back to the start of its buffer when it has come this far. */
    private static final int CAPACITY = 4 * Deflate.WINDOW;

    /** The most bits that one turn of the main loop takes. */
    private static final int TURN_BITS = 48;

    private enum State {
        HEADER,
        STORED,
        CODED,
        ENDED
    }

    private final BitSource in;
    private final BlockCodes codes = new BlockCodes();
    private final byte[] out = new byte[CAPACITY + Deflate.LONGEST_MATCH + 2 * Long.BYTES];
    private int made;
    private int delivered;
    private State state = State.HEADER;
    private boolean lastBlock;
    private int storedLeft;
    private @Nullable String damage;

    /** {@code pieces} gives the stream in order, and then null. */
    public Decompressor(Supplier<@Nullable ByteBuffer> pieces) {
        this.in = new BitSource(pieces);
    }

    /** Inflates {@code count} bytes into the start of {@code bytes}, and returns how many there were. */
    public int read(byte[] bytes, int count) {
        int done = 0;
        while (done < count && (delivered < made || state != State.ENDED)) {
            if (delivered == made) {
                advance(count - done);
            }
            int ready = Math.min(count - done, made - delivered);
            System.arraycopy(out, delivered, bytes, done, ready);
            delivered += ready;
            done += ready;
        }
        return done;
    }

    /** What is wrong with the stream, if a read came short for another reason than its end or that of its pieces. */
    public @Nullable String damage() {
        return damage;
    }

    private void advance(int wanted) {
        if (made >= CAPACITY) {
            System.arraycopy(out, made - Deflate.WINDOW, out, 0, Deflate.WINDOW);
            made = Deflate.WINDOW;
            delivered = made;
        }
        in.fill();
        int stop = made + Math.min(wanted, CAPACITY - made);
        try {
            switch (state) {
                case HEADER -> startBlock();
                case STORED -> copyStored(stop);
                default -> decode(stop);
            }
        } catch (DataFormatException e) {
            damage = in.endsWithin(TURN_BITS) ? null : e.getMessage();
            state = State.ENDED;
        }
        if (in.isOverrun()) {
            // The last turn was made of the zeros past the end.
            made = delivered;
            state = State.ENDED;
        }
    }

    private void startBlock() throws DataFormatException {
        Job.current().checkpoint();
        lastBlock = in.read(1) == 1;
        state = State.CODED;
        switch (in.read(2)) {
            case 0 -> {
                in.skipToByte();
                storedLeft = in.read(16);
                state = State.STORED;
                if ((storedLeft ^ in.read(16)) != 0xFFFF) {
                    throw new DataFormatException("a stored block has two different lengths");
                }
            }
            case 1 -> codes.useFixed();
            case 2 -> codes.read(in);
            default -> throw new DataFormatException("a block is of an unknown type");
        }
    }

    private void endBlock() {
        state = lastBlock ? State.ENDED : State.HEADER;
    }

    private void copyStored(int stop) {
        int count = in.copy(out, made, Math.min(storedLeft, stop - made));
        made += count;
        storedLeft -= count;
        if (storedLeft == 0) {
            endBlock();
        } else if (count == 0) {
            state = State.ENDED;
        }
    }

    /** Each turn takes a few literals or one match. Near the end of the stream there is only one turn in a call. */
    private void decode(int stop) throws DataFormatException {
        byte[] source = in.bytes;
        int[] entries = codes.literals.entries;
        int position = in.position;
        int safe = 8 * in.lastSafeByte();
        int at = made;
        try {
            do {
                long bits = Deflate.getLong(source, position >>> 3) >>> (position & 7);
                int entry = codes.literals.find(bits);
                if (entry < 0) {
                    int more = position <= safe ? 3 : 0;
                    do {
                        out[at] = (byte) (entry >> 8);
                        out[at + 1] = (byte) (entry >> 16);
                        at += (entry >> 24) & 3;
                        position += entry & 0xFF;
                        bits >>>= entry;
                        entry = entries[(int) bits & SymbolTable.MASK];
                    } while (entry < 0 && more-- > 0);
                    continue;
                }
                int length = value(entry, bits);
                int taken = width(entry);
                if (length == 0) {
                    position += taken;
                    endBlock();
                    return;
                }
                entry = codes.distances.find(bits >>> taken);
                repeat(at, value(entry, bits >>> taken), length);
                position += taken + width(entry);
                at += length;
            } while (at < stop && position <= safe);
        } finally {
            in.position = position;
            made = at;
        }
    }

    private static int value(int entry, long bits) {
        return (entry >>> 12) + ((int) (bits >>> entry) & ((1 << ((entry >> 8) & 0xF)) - 1));
    }

    private static int width(int entry) {
        return (entry & 0xFF) + ((entry >> 8) & 0xF);
    }

    /** Copies a match in whole words, and so spoils a few bytes after it. */
    private void repeat(int at, int distance, int length) throws DataFormatException {
        if (distance > at) {
            throw new DataFormatException("a match starts before the first byte");
        }
        int end = at + length;
        int to = at;
        if (distance >= Long.BYTES) {
            do {
                Deflate.setLong(out, to, Deflate.getLong(out, to - distance));
                to += Long.BYTES;
            } while (to < end);
            return;
        }
        long pattern = Deflate.getLong(out, at - distance) & ((1L << 8 * distance) - 1);
        for (int filled = 8 * distance; filled < Long.SIZE; filled *= 2) {
            pattern |= pattern << filled;
        }
        // The most whole repeats that fit a word, for each distance, in four bits each.
        int step = (0x7658_6880 >>> 4 * distance) & 0xF;
        do {
            Deflate.setLong(out, to, pattern);
            to += step;
        } while (to < end);
    }
}
