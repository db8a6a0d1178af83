package org.polymagick.internal.codec.png;

import static org.polymagick.internal.codec.png.ChunkWriter.bytes;
import static org.polymagick.internal.codec.png.ChunkWriter.ints;

import java.util.List;
import java.util.function.Consumer;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;

/** Makes the zlib stream of a picture, and hands it over as the parts of one chunk after another. */
final class ImageDataWriter {
    private static final int ADLER_MODULUS = 65_521;

    private final Layout layout;
    private final Header header;
    private final Consumer<byte[][]> sink;
    private boolean started;

    /** The two halves of the Adler-32 of the stream so far (RFC 1950). */
    private long byteSum = 1;

    private long sumOfSums;

    /** The latest piece waits here, so that the stream's checksum can share the last chunk. */
    private byte[] pending = {};

    private ImageDataWriter(Layout layout, Consumer<byte[][]> sink) {
        this.layout = layout;
        this.header = layout.header();
        this.sink = sink;
    }

    static void write(Layout layout, Consumer<byte[][]> sink) {
        new ImageDataWriter(layout, sink).writeAll();
    }

    private void writeAll() {
        Effort effort = Effort.of(layout.image(), header);
        Pixels pixels = layout.image().pixels();
        if (header.interlaced()) {
            List<Pass> passes =
                    Pass.ADAM7.stream().filter(pass -> pass.height(header) > 0).toList();
            for (int i = 0; i < passes.size(); i++) {
                StripDeflater.deflate(
                        select(pixels, passes.get(i)), layout, effort, i == passes.size() - 1, this::take);
            }
        } else {
            StripDeflater.deflate(pixels, layout, effort, true, this::take);
        }
        writePending(ints((int) ((sumOfSums << 16) | byteSum)));
    }

    private Pixels select(Pixels pixels, Pass pass) {
        Shape shape = pixels.shape().withSize(pass.width(header), pass.height(header));
        return pixels.whole(shape, raster -> {
            float[][] full = raster.shape().newRow();
            return (y, row) -> {
                raster.read(pass.y() + y * pass.down(), full);
                for (int c = 0; c < full.length; c++) {
                    for (int x = 0; x < shape.width(); x++) {
                        row[c][x] = full[c][pass.x() + x * pass.across()];
                    }
                }
            };
        });
    }

    private void take(StripDeflater.Piece piece) {
        if (pending.length > 0) {
            writePending(bytes());
        }
        pending = Bytes.of(piece.deflated());
        // The piece's sums began at 1 and 0. In the stream, each of its bytes also adds what came before.
        long before = byteSum - 1;
        sumOfSums =
                Math.floorMod(sumOfSums + (piece.checksum() >>> 16) + before * piece.inflatedBytes(), ADLER_MODULUS);
        byteSum = Math.floorMod(before + (piece.checksum() & 0xFFFF), ADLER_MODULUS);
    }

    private void writePending(byte[] trailer) {
        byte[] zlibHeader = started ? bytes() : bytes(0x78, 0x9C);
        sink.accept(new byte[][] {zlibHeader, pending, trailer});
        started = true;
    }
}
