package org.polymagick.internal.codec.psd;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.polymagick.internal.codec.PackBits;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.job.Workers;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.StripTask;

/** The channels of one image as a file stores them. A file has one after another, so all are held until the last row. */
final class PackedChannels {
    private final Header header;
    private final int compression;

    /** The rows of each channel, packed if the compression is RLE. */
    private final List<List<byte[]>> rows = new ArrayList<>();

    private long bytes;

    /** Packs the pixels. The file's earlier channels hold that many bytes already. */
    PackedChannels(Pixels pixels, Header header, int compression, long held) {
        this.header = header;
        this.compression = compression;
        Shape shape = pixels.shape();
        for (int c = 0; c < shape.channels(); c++) {
            rows.add(new ArrayList<>());
        }
        pixels.scan(1, () -> packer(shape), packed -> {
            for (int c = 0; c < packed.length; c++) {
                rows.get(c).add(packed[c]);
                bytes += packed[c].length;
            }
            Job.current().limits().checkMemory(held + bytes, "writing a PSD file");
            return true;
        });
        if (compression == StoredChannel.ZIP) {
            Workers.forEach(rows.size(), c -> deflate(rows.get(c)));
        }
    }

    private StripTask<byte[][]> packer(Shape shape) {
        float[][] row = shape.newRow();
        ByteBuffer line = ByteBuffer.allocate(header.lineBytes(shape.width()));

        return (reader, y, end) -> {
            reader.read(y, row);
            byte[][] lines = new byte[row.length][];
            for (int c = 0; c < row.length; c++) {
                store(row[c], c < shape.colors() ? c : Layer.ALPHA_CHANNEL, line);
                lines[c] = compression == StoredChannel.RLE
                        ? PackBits.pack(line.array())
                        : line.array().clone();
            }
            return lines;
        };
    }

    private void store(float[] samples, int channel, ByteBuffer line) {
        boolean inverted = header.mode() == Mode.CMYK && channel >= 0;
        float gain = inverted ? -1 : 1;
        float offset = inverted ? 1 : header.mode() == Mode.LAB && channel > 0 ? header.neutral() - 0.5f : 0;
        for (int x = 0; x < samples.length; x++) {
            float sample = Samples.clamp(samples[x] * gain + offset);
            if (header.depth() == Byte.SIZE) {
                line.put(x, (byte) Samples.toByte(sample));
            } else {
                line.putShort(2 * x, (short) Samples.toShort(sample));
            }
        }
    }

    /** Replaces rows by the pieces of one stream. */
    private static void deflate(List<byte[]> rows) {
        Deflater deflater = new Deflater();
        try {
            List<byte[]> pieces = new ArrayList<>();
            byte[] buffer = new byte[1 << 16];
            for (int y = 0; y < rows.size(); y++) {
                deflater.setInput(rows.get(y));
                boolean last = y == rows.size() - 1;
                if (last) {
                    deflater.finish();
                }
                while (last ? !deflater.finished() : !deflater.needsInput()) {
                    pieces.add(Arrays.copyOf(buffer, deflater.deflate(buffer)));
                }
            }
            rows.clear();
            rows.addAll(pieces);
        } finally {
            deflater.end();
        }
    }

    int count() {
        return rows.size();
    }

    /** The bytes that one channel takes in a layer. */
    long length(int channel) {
        int counts = compression == StoredChannel.RLE ? header.countBytes() : 0;
        return Short.BYTES
                + rows.get(channel).stream()
                        .mapToLong(row -> row.length + counts)
                        .sum();
    }

    /** Writes the channels from {@code first} up to {@code end} after one word for their compression. */
    void write(int first, int end, OutputStream out) throws IOException {
        out.write(PsdEncoder.number(compression, Short.BYTES));
        for (int c = first; c < end && compression == StoredChannel.RLE; c++) {
            for (byte[] row : rows.get(c)) {
                out.write(PsdEncoder.number(row.length, header.countBytes()));
            }
        }
        for (int c = first; c < end; c++) {
            for (byte[] row : rows.get(c)) {
                out.write(row);
            }
        }
    }
}
