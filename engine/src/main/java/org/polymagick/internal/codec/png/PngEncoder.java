package org.polymagick.internal.codec.png;

import static org.polymagick.internal.codec.png.ChunkWriter.bytes;
import static org.polymagick.internal.codec.png.ChunkWriter.ints;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.Shape;

/** Writes the chunks of one file in their order. */
final class PngEncoder {
    private static final int ADLER_MODULUS = 65_521;

    private final Layout layout;
    private final Header header;
    private final ChunkWriter chunks;
    private boolean started;

    /** The two halves of the Adler-32 of the stream so far (RFC 1950). */
    private long byteSum = 1;

    private long sumOfSums;

    /** The latest piece waits here, so that the stream's checksum can share the last chunk. */
    private byte[] pending = {};

    private PngEncoder(Layout layout, OutputStream out) {
        this.layout = layout;
        this.header = layout.header();
        this.chunks = new ChunkWriter(out);
    }

    static void encode(Layout layout, OutputStream out) throws IOException {
        out.write(ChunkWriter.latin1(Chunk.SIGNATURE));
        try {
            new PngEncoder(layout, out).writeChunks();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** The bytes in the chunks of a small picture, found by writing them. */
    static int size(Layout layout) {
        ByteArrayOutputStream trial = new ByteArrayOutputStream();
        new PngEncoder(layout, trial).writeChunks();
        return trial.size();
    }

    private void writeChunks() {
        chunks.write(
                "IHDR",
                ints(header.width(), header.height()),
                bytes(header.depth(), header.type().code, 0, 0, header.interlaced() ? 1 : 0));
        MetadataWriter metadata = new MetadataWriter(layout, chunks);
        metadata.writeBeforePalette();
        Palette palette = layout.palette();
        if (palette != null) {
            writePalette(palette);
        }
        metadata.writeAfterPalette();
        writeImageData();
        chunks.write("IEND");
    }

    private void writePalette(Palette palette) {
        chunks.write(
                "PLTE",
                bytes(IntStream.range(0, 3 * palette.size())
                        .map(i -> Rgba.byteOf(palette.get(i / 3), i % 3))
                        .toArray()));
        int[] alphas = Arrays.stream(palette.toArray())
                .mapToInt(color -> Rgba.byteOf(color, Rgba.ALPHA))
                .takeWhile(alpha -> alpha < 255)
                .toArray();
        if (alphas.length > 0) {
            chunks.write("tRNS", bytes(alphas));
        }
    }

    private void writeImageData() {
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
        pending = MetadataReader.rest(piece.deflated());
        // The piece's sums began at 1 and 0. In the stream, each of its bytes also adds what came before.
        long before = byteSum - 1;
        sumOfSums =
                Math.floorMod(sumOfSums + (piece.checksum() >>> 16) + before * piece.inflatedBytes(), ADLER_MODULUS);
        byteSum = Math.floorMod(before + (piece.checksum() & 0xFFFF), ADLER_MODULUS);
    }

    private void writePending(byte[] trailer) {
        byte[] zlibHeader = started ? bytes() : bytes(0x78, 0x9C);
        chunks.write("IDAT", zlibHeader, pending, trailer);
        started = true;
    }
}
