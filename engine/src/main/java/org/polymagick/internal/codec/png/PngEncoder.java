package org.polymagick.internal.codec.png;

import static org.polymagick.internal.codec.png.ChunkWriter.bytes;
import static org.polymagick.internal.codec.png.ChunkWriter.ints;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;

/** Writes the chunks of one file in their order. */
final class PngEncoder {

    private final Layout layout;
    private final Header header;
    private final ChunkWriter chunks;

    private PngEncoder(Layout layout, OutputStream out) {
        this.layout = layout;
        this.header = layout.header();
        this.chunks = new ChunkWriter(out, name -> PngSettings.allows(layout.image(), name));
    }

    static void encode(Layout layout, OutputStream out) throws IOException {
        encode(layout, out, chunks -> writeStill(layout, chunks));
    }

    /** A file whose image data, which follow all that describes them, {@code body} writes. */
    static void encode(Layout layout, OutputStream out, Consumer<ChunkWriter> body) throws IOException {
        out.write(ChunkWriter.latin1(Chunk.SIGNATURE));
        new PngEncoder(layout, out).writeChunks(body);
    }

    /** The bytes in the chunks of a small picture, found by writing them. */
    static int size(Layout layout) {
        ByteArrayOutputStream trial = new ByteArrayOutputStream();
        new PngEncoder(layout, trial).writeChunks(chunks -> writeStill(layout, chunks));
        return trial.size();
    }

    static void writeStill(Layout layout, ChunkWriter chunks) {
        ImageDataWriter.write(layout, parts -> chunks.write("IDAT", parts));
    }

    private void writeChunks(Consumer<ChunkWriter> body) {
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
        body.accept(chunks);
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
}
