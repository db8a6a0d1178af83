package org.polymagick.internal.codec.miff;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.codec.Compressors;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;

/** A frame's compressed samples, which are expanded row by row when they are read. */
final class MiffPixels extends Sequential<ByteBuffer> {
    private interface Expander {
        InputStream open() throws IOException;
    }

    private final MiffLayout layout;
    private final Expander expander;

    private MiffPixels(MiffLayout layout, Expander expander) {
        super(layout.shape(), 1);
        this.layout = layout;
        this.expander = expander;
    }

    /** The pixels that start at the buffer's position, which moves past them. */
    static Pixels take(ByteBuffer in, MiffLayout layout, Compression compression, MiffHeader header) {
        if (compression == Compression.BZIP) {
            Compressors.requireBzip2();
        }
        if (compression == Compression.NONE) {
            return plain(in, layout);
        } else if (compression == Compression.RLE) {
            return packets(in, layout);
        } else if (header.has("version")) {
            ByteBuffer chunks = Chunks.take(in);
            return Pixels.of(new MiffPixels(layout, () -> expanding(Chunks.joined(chunks), compression)));
        }
        // Before version 1 nothing says where the stream ends, and it may hold run-length packets.
        ByteBuffer expanded = expandNow(in, compression);
        return expanded.limit() == (long) layout.rowBytes() * layout.shape().height() || !header.has("packets")
                ? plain(expanded, layout)
                : packets(expanded, layout);
    }

    private static Pixels plain(ByteBuffer in, MiffLayout layout) {
        ByteBuffer data = in.slice();
        long rowBytes = layout.rowBytes();
        int height = layout.shape().height();
        if (data.limit() < rowBytes * height) {
            Damage.truncated("MIFF", data.limit() / rowBytes, height);
        }
        in.position(in.position() + (int) Math.min(data.limit(), rowBytes * height));
        return Pixels.generate(layout.shape(), () -> (y, row) -> layout.read(data, y * rowBytes, row));
    }

    private static Pixels packets(ByteBuffer in, MiffLayout layout) {
        Shape shape = layout.shape();
        ByteBuffer data = in.slice();
        long pixels = RunLength.skip(in, layout.pixelBytes(), (long) shape.width() * shape.height());
        if (pixels / shape.width() < shape.height()) {
            Damage.truncated("MIFF", pixels / shape.width(), shape.height());
        }
        return Pixels.of(new MiffPixels(layout, () -> RunLength.expanding(data.duplicate(), layout.pixelBytes())));
    }

    private static InputStream expanding(InputStream packed, Compression compression) throws IOException {
        return compression == Compression.ZIP ? new InflaterInputStream(packed) : Compressors.fromBzip2(packed, false);
    }

    private static ByteBuffer expandNow(ByteBuffer in, Compression compression) {
        byte[] rest = Bytes.of(in.slice());
        ByteArrayInputStream packed = new ByteArrayInputStream(rest);
        Inflater inflater = new Inflater();
        ByteArrayOutputStream expanded = new ByteArrayOutputStream();
        int used = rest.length;
        try (InputStream stream = compression == Compression.ZIP
                ? new InflaterInputStream(packed, inflater)
                : expanding(packed, compression)) {
            byte[] block = new byte[1 << 14];
            for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
                Job.current().limits().checkMemory(3L * (expanded.size() + count), "the expanded MIFF data");
                expanded.write(block, 0, count);
            }
            used -= packed.available() + inflater.getRemaining();
        } catch (IOException e) {
            // Whatever is missing shows as missing rows. A stream that was only flushed and never ended has them all.
            used = rest.length;
        } finally {
            inflater.end();
        }
        in.position(in.position() + used);
        return ByteBuffer.wrap(expanded.toByteArray());
    }

    @Override
    protected Supplier<ByteBuffer> start() {
        return new Supplier<>() {
            private @Nullable InputStream stream;

            @Override
            public ByteBuffer get() {
                byte[] row = new byte[layout.rowBytes()];
                try {
                    stream = stream == null ? expander.open() : stream;
                    if (stream.readNBytes(row, 0, row.length) < row.length) {
                        throw new IOException("the data ends early");
                    }
                } catch (IOException e) {
                    Fault.CORRUPT.warn("the MIFF pixels are damaged or truncated");
                    stream = InputStream.nullInputStream();
                }
                return ByteBuffer.wrap(row);
            }
        };
    }

    @Override
    protected RowReader open(IntFunction<ByteBuffer> strips) {
        return (y, row) -> layout.read(strips.apply(y), 0, row);
    }
}
