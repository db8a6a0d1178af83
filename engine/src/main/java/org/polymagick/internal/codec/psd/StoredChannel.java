package org.polymagick.internal.codec.psd;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.polymagick.internal.codec.PackBits;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Size;

/**
 * Where one channel's rows lie.
 *
 * @param start where the rows start, or the Zip stream that holds them
 * @param counts where the lengths of packed rows lie
 * @param rowsBefore the rows of other channels that come first in a Zip stream
 */
record StoredChannel(
        ByteBuffer data, Header header, Size size, int compression, long start, long counts, long rowsBefore) {
    static final int RAW = 0;
    static final int RLE = 1;
    static final int ZIP = 2;
    private static final int PREDICTED_ZIP = 3;

    StoredChannel {
        if (compression < RAW || compression > PREDICTED_ZIP) {
            throw Fault.CORRUPT.error("the PSD file states compression " + compression + ", which does not exist");
        }
    }

    /** The first of that many channels which follow one word for their compression. */
    static StoredChannel at(ByteBuffer data, Header header, Size size, long at, int channels) {
        int compression = at + 2 <= data.limit() ? data.getShort((int) at) : RAW;
        long table = compression == RLE ? (long) channels * size.height() * header.countBytes() : 0;
        return new StoredChannel(data, header, size, compression, at + 2 + table, at + 2, 0);
    }

    /** The channel that follows this one in the composite. */
    StoredChannel next() {
        long table = (long) size.height() * header.countBytes();
        return new StoredChannel(data, header, size, compression, end(), counts + table, rowsBefore + size.height());
    }

    /** Where the rows end. That of a Zip stream is not known, so its start is given. */
    long end() {
        long end = start + (compression == RAW ? (long) size.height() * lineBytes() : 0);
        for (int y = 0; compression == RLE && y < size.height(); y++) {
            end += packedLength(y);
        }
        return end;
    }

    private long packedLength(int y) {
        long at = counts + (long) y * header.countBytes();
        if (at + header.countBytes() > data.limit()) {
            return 0;
        }
        return header.large() ? Integer.toUnsignedLong(data.getInt((int) at)) : data.getChar((int) at);
    }

    private int lineBytes() {
        return header.lineBytes(size.width());
    }

    /** The channel as grey. What the file lacks is zero. */
    Pixels pixels() {
        Shape shape = new Shape(size.width(), size.height(), 1, false, header.type());
        return compression >= ZIP ? Pixels.of(new Inflated(shape)) : Pixels.generate(shape, Seeking::new);
    }

    private void unpack(byte[] line, float[] samples) {
        ByteBuffer words = ByteBuffer.wrap(line);
        if (header.depth() == Byte.SIZE) {
            Samples.unpack(line, 0, 1, samples, size.width());
            return;
        }
        for (int x = 0; x < size.width(); x++) {
            samples[x] = switch (header.depth()) {
                case 1 -> ~line[x >> 3] >> (~x & 7) & 1;
                case Short.SIZE -> Samples.ofShort(words.getShort(2 * x));
                default -> Float.isFinite(words.getFloat(4 * x)) ? words.getFloat(4 * x) : 0;
            };
        }
    }

    /** Reads raw or packed rows, which every band can find by itself. */
    private final class Seeking implements RowReader {
        private final byte[] line = new byte[lineBytes()];
        private long offset = start;
        private int reached;

        @Override
        public void read(int y, float[][] row) {
            for (; reached < y; reached++) {
                offset += compression == RLE ? packedLength(reached) : line.length;
            }
            int count;
            if (compression == RLE) {
                long end = offset + packedLength(y);
                count = new PackBits(data, offset, end).read(line, 0, line.length);
                if (count < line.length && end <= data.limit()) {
                    Fault.CORRUPT.warn("the PSD file is damaged: some of its RLE rows are too short");
                }
            } else {
                int from = (int) Math.min(offset, data.limit());
                count = Math.min(line.length, data.limit() - from);
                data.get(from, line, 0, count);
            }
            Arrays.fill(line, count, line.length, (byte) 0);
            unpack(line, row[0]);
        }
    }

    private final class Inflated extends Sequential<byte[]> {
        Inflated(Shape shape) {
            super(shape, 1);
        }

        @Override
        protected Supplier<byte[]> start() {
            Inflater inflater = new Inflater();
            int from = (int) Math.min(start, data.limit());
            inflater.setInput(data.slice(from, data.limit() - from));
            long[] next = {-rowsBefore};
            return () -> {
                byte[] line = new byte[lineBytes()];
                do {
                    inflate(inflater, line);
                } while (next[0]++ < 0);
                if (next[0] == size.height()) {
                    inflater.end();
                }
                return compression == PREDICTED_ZIP ? summed(line) : line;
            };
        }

        private void inflate(Inflater inflater, byte[] line) {
            try {
                if (inflater.inflate(line) < line.length) {
                    Fault.CORRUPT.warn("the PSD file is truncated in its Zip data");
                }
            } catch (DataFormatException e) {
                Fault.CORRUPT.warn("the PSD file is damaged: some of its Zip data cannot be decoded");
            }
        }

        /** Floats are stored as all their first bytes, then all their second, and those bytes as differences. */
        private byte[] summed(byte[] line) {
            ByteBuffer words = ByteBuffer.wrap(line);
            int step = header.depth() == Short.SIZE ? Short.BYTES : 1;
            for (int at = step; at < line.length; at += step) {
                if (step == 1) {
                    line[at] += line[at - 1];
                } else {
                    words.putShort(at, (short) (words.getShort(at) + words.getShort(at - step)));
                }
            }
            byte[] planes = header.depth() == Float.SIZE ? line.clone() : new byte[0];
            for (int i = 0; i < planes.length; i++) {
                line[i] = planes[i % Float.BYTES * size.width() + i / Float.BYTES];
            }
            return line;
        }

        @Override
        protected RowReader open(IntFunction<byte[]> lines) {
            return (y, row) -> unpack(lines.apply(y), row[0]);
        }
    }
}
