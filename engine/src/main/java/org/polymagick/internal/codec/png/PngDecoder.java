package org.polymagick.internal.codec.png;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.codec.Bytes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.RowReader;
import org.polymagick.internal.pixel.Sequential;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Compression;
import org.polymagick.value.Interlace;
import org.polymagick.value.Region;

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
    private final FrameControls animation = new FrameControls();

    /** The IEND chunk, if the walk came to it. */
    private @Nullable Chunk end;

    private PngDecoder(Header header) {
        this.header = header;
        this.metadata = new MetadataReader(header);
    }

    /** Walks a whole file. */
    static PngDecoder of(ByteBuffer file) {
        Chunk first = Chunk.first(file);
        if (first == null) {
            throw Fault.CORRUPT.error("the PNG file is truncated before its header");
        } else if (first.name().equals("CgBI")) {
            throw Fault.UNSUPPORTED.error("this is Apple's CgBI variant of PNG; export it as a standard PNG");
        } else if (!first.name().equals("IHDR")) {
            throw Fault.CORRUPT.error("the PNG file does not start with a header chunk");
        }
        return from(first);
    }

    /** Walks the chunks from a header to the next IEND. */
    static PngDecoder from(Chunk header) {
        PngDecoder decoder = new PngDecoder(Header.parse(header));
        decoder.walk(header.next());
        return decoder;
    }

    /** In an MNG, an empty PLTE stands for the file's own, together with its transparency. */
    void inherit(byte[] sharedPalette, byte[] sharedTransparency) {
        if (header.type() == ColorType.PALETTE && palette.length == 0) {
            palette = sharedPalette;
            transparency = transparency.length == 0 ? sharedTransparency : transparency;
        }
    }

    FrameControls animation() {
        return animation;
    }

    @Nullable
    Chunk end() {
        return end;
    }

    private void walk(@Nullable Chunk first) {
        for (Chunk chunk = first; chunk != null; chunk = chunk.next()) {
            if (!chunk.isNamed()) {
                Fault.CORRUPT.warn("the PNG file holds damaged data where a chunk should start");
                return;
            } else if (chunk.name().equals("IEND")) {
                end = chunk;
                return;
            } else if (chunk.name().equals("IDAT")) {
                firstData = firstData == null && chunk.body().hasRemaining() ? chunk : firstData;
                animation.takeData(chunk);
            } else if (chunk.name().equals("fdAT")) {
                animation.takeData(chunk);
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
            palette = Bytes.of(chunk.body());
        } else if (name.equals("tRNS")) {
            transparency = Bytes.of(chunk.body());
        } else if (name.equals("acTL") || name.equals("fcTL")) {
            animation.takeControl(chunk);
        } else if (chunk.isCritical()) {
            Fault.CORRUPT.warn("the PNG chunk " + name + " is unknown or out of place, so the picture may be wrong");
        } else {
            metadata.take(name, chunk.body());
        }
    }

    /** The picture in the IDAT chunks. */
    Image image() {
        Chunk data = firstData;
        if (data == null) {
            throw Fault.CORRUPT.error(
                    truncated ? "the PNG file is truncated before its image data" : "the PNG file has no image data");
        } else if (header.type() == ColorType.PALETTE && palette.length < 3) {
            throw Fault.CORRUPT.error("the PNG file has colour indexes but no palette");
        } else if (truncated) {
            Fault.CORRUPT.warn("the PNG file is truncated");
        }
        return metadata.attachTo(Image.of(pixels(header, data))
                .with(Keys.COLORMAP, new Unpacker(header, palette, transparency).colormap())
                .with(
                        Keys.SOURCE_GRAYS,
                        header.type() == ColorType.GRAY && header.depth() <= 8 ? 1 << header.depth() : null)
                .with(Keys.SOURCE_COMPRESSION, Compression.ZIP)
                .with(Keys.SOURCE_INTERLACE, header.interlaced() ? Interlace.PNG : Interlace.NONE));
    }

    /** The pixels of an animation's frame, whose data start in that chunk. */
    Pixels pixels(Region area, Chunk data) {
        return pixels(header.withSize(area.width(), area.height()), data);
    }

    private Pixels pixels(Header layout, Chunk data) {
        Unpacker unpacker = new Unpacker(layout, palette, transparency);
        Supplier<Scanlines> lines = scanlines(layout, data, truncated);
        return layout.interlaced() ? Passes.pixels(layout, unpacker, lines) : streamed(unpacker, lines);
    }

    /** Pixels that no chunks frame: the alpha of a JNG. */
    static Pixels bare(Header header, Chunk data) {
        return new PngDecoder(header).pixels(header, data);
    }

    private static Supplier<Scanlines> scanlines(Header header, Chunk data, boolean truncated) {
        return () -> new Scanlines(header, new ImageData(data, truncated));
    }

    private static Pixels streamed(Unpacker unpacker, Supplier<Scanlines> lines) {
        Shape shape = unpacker.shape();
        int stripRows = (int) Math.max(1, STRIP_BYTES / (shape.bytes() / shape.height()));
        return Pixels.of(new Sequential<Scanlines.Strip>(shape, stripRows) {
            @Override
            protected Supplier<Scanlines.Strip> start() {
                Scanlines scanlines = lines.get();
                scanlines.startPass(shape.width(), shape.height());
                return () -> scanlines.read(stripRows);
            }

            @Override
            protected RowReader open(IntFunction<Scanlines.Strip> strips) {
                return (y, row) -> {
                    List<byte[]> strip = strips.apply(y / stripRows).lines();
                    if (y % stripRows < strip.size()) {
                        unpacker.unpack(strip.get(y % stripRows), shape.width(), row);
                    } else {
                        unpacker.blank(row);
                    }
                };
            }
        });
    }
}
