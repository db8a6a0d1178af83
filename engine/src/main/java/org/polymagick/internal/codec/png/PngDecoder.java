package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;
import org.polymagick.value.Interlace;

/** Walks the chunks of a file, and makes an image that inflates its data when it is read. */
final class PngDecoder {
    /** Strips of this size stay in the cache between inflating and unfiltering. */
    private static final int STRIP_BYTES = 1 << 16;

    private final Header header;
    private final MetadataReader metadata;
    private byte[] palette = {};
    private byte[] transparency = {};
    private @Nullable Chunk firstData;
    private boolean truncated;

    private PngDecoder(Header header) {
        this.header = header;
        this.metadata = new MetadataReader(header);
    }

    static Image decode(ByteBuffer file) {
        Chunk first = Chunk.first(file);
        if (first == null) {
            throw Fault.CORRUPT.error("the PNG file is truncated before its header");
        } else if (first.name().equals("CgBI")) {
            throw Fault.UNSUPPORTED.error("this is Apple's CgBI variant of PNG; export it as a standard PNG");
        } else if (!first.name().equals("IHDR")) {
            throw Fault.CORRUPT.error("the PNG file does not start with a header chunk");
        }
        PngDecoder decoder = new PngDecoder(Header.parse(first));
        decoder.walk(first.next());
        return decoder.image();
    }

    private void walk(@Nullable Chunk first) {
        for (Chunk chunk = first; chunk != null; chunk = chunk.next()) {
            if (!chunk.isNamed()) {
                Fault.CORRUPT.warn("the PNG file holds damaged data where a chunk should start");
                return;
            } else if (chunk.name().equals("IEND")) {
                return;
            } else if (chunk.name().equals("IDAT")) {
                firstData = firstData == null && chunk.body().hasRemaining() ? chunk : firstData;
            } else if (!chunk.isCut()) {
                take(chunk);
            }
        }
        truncated = true;
    }

    private void take(Chunk chunk) {
        String name = chunk.name();
        if (!chunk.isIntact()) {
            Fault.CORRUPT.warn("the PNG chunk " + name + " is damaged: its checksum is wrong");
            if (!name.equals("PLTE")) {
                return;
            }
        }
        if (name.equals("PLTE")) {
            palette = MetadataReader.rest(chunk.body());
        } else if (name.equals("tRNS")) {
            transparency = MetadataReader.rest(chunk.body());
        } else if (chunk.isCritical()) {
            Fault.CORRUPT.warn("the PNG chunk " + name + " is unknown or out of place, so the picture may be wrong");
        } else {
            metadata.take(name, chunk.body());
        }
    }

    private Image image() {
        Chunk data = firstData;
        if (data == null) {
            throw Fault.CORRUPT.error(
                    truncated ? "the PNG file is truncated before its image data" : "the PNG file has no image data");
        } else if (header.type() == ColorType.PALETTE && palette.length < 3) {
            throw Fault.CORRUPT.error("the PNG file has colour indexes but no palette");
        } else if (truncated) {
            Fault.CORRUPT.warn("the PNG file is truncated");
        }
        Unpacker unpacker = new Unpacker(header, palette, transparency);
        Supplier<Scanlines> lines = scanlines(header, data, truncated);
        Image image = Image.of(header.interlaced() ? Passes.pixels(header, unpacker, lines) : streamed(unpacker, lines))
                .with(Keys.COLORMAP, unpacker.colormap())
                .with(
                        Keys.SOURCE_GRAYS,
                        header.type() == ColorType.GRAY && header.depth() <= 8 ? 1 << header.depth() : null)
                .with(Keys.SOURCE_COMPRESSION, Compression.ZIP)
                .with(Keys.SOURCE_INTERLACE, header.interlaced() ? Interlace.PNG : Interlace.NONE);
        return metadata.attachTo(image);
    }

    private static Supplier<Scanlines> scanlines(Header header, Chunk data, boolean truncated) {
        return () -> new Scanlines(header, new ImageData(data, truncated));
    }

    private static Pixels streamed(Unpacker unpacker, Supplier<Scanlines> lines) {
        Shape shape = unpacker.shape();
        int stripRows = (int) Math.max(1, STRIP_BYTES / (shape.bytes() / shape.height()));
        return Pixels.of(new Sequential<byte[][]>(shape, stripRows) {
            @Override
            protected Supplier<byte[][]> start() {
                Scanlines scanlines = lines.get();
                scanlines.startPass(shape.width(), shape.height());
                return () -> scanlines.read(stripRows);
            }

            @Override
            protected RowReader open(IntFunction<byte[][]> strips) {
                return (y, row) -> {
                    byte[][] strip = strips.apply(y / stripRows);
                    if (y % stripRows < strip.length) {
                        unpacker.unpack(strip[y % stripRows], shape.width(), row);
                    } else {
                        unpacker.blank(row);
                    }
                };
            }
        });
    }
}
