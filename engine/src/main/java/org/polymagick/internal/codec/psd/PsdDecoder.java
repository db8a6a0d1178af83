package org.polymagick.internal.codec.psd;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.polymagick.internal.codec.Damage;
import org.polymagick.internal.image.Attributes;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Color;
import org.polymagick.value.Compose;
import org.polymagick.value.Compression;
import org.polymagick.value.MagickException;
import org.polymagick.value.Size;

/** Walks the five sections of a file. */
final class PsdDecoder {
    private final ByteBuffer data;
    private final Cursor in;
    private final Header header;
    private final Resources resources;
    private final Assembly assembly;
    private final List<Image> layers = new ArrayList<>();

    /** Whether the composite's first extra channel is its transparency. */
    private boolean transparent;

    PsdDecoder(ByteBuffer data) {
        this.data = data;
        this.in = new Cursor(data);
        this.header = Header.read(in);
        byte[] palette = in.section(Integer.BYTES).bytes(3 * Assembly.PALETTE_SIZE);
        this.resources = new Resources(in.section(Integer.BYTES).bytes(Integer.MAX_VALUE));
        if (in.isOverrun()) {
            throw Damage.noRows("PSD");
        } else if (header.mode() == Mode.INDEXED && palette.length < 3 * Assembly.PALETTE_SIZE) {
            throw Fault.CORRUPT.error("the PSD file lacks its palette");
        }
        boolean linear = header.depth() == Float.SIZE && !resources.hasProfile();
        this.assembly = new Assembly(header, palette, resources.transparentIndex(), linear);
    }

    List<Image> frames() {
        readLayers(in.section(header.lengthBytes()));
        Image composite = composite();
        Image described = resources.attachTo(composite.withAttributes(Attributes.NONE));
        return Stream.concat(Stream.of(composite), layers.stream())
                .map(frame -> frame.withAttributes(described.attributes().withAll(frame.attributes())))
                .toList();
    }

    /** Damage here leaves the layers before it, and the composite. */
    private void readLayers(Cursor section) {
        Cursor list = section.section(header.lengthBytes());
        section.section(Integer.BYTES);
        Map<String, Cursor> blocks = Layer.blocks(section, header);
        // Documents of 16 and 32 bits keep their layers where old readers do not look.
        Cursor records = list.remaining() > 0 ? list : blocks.getOrDefault("Lr" + header.depth(), list);
        int count = records.int16();
        transparent = count < 0
                || Stream.of("Mtrn", "Mt16", "Mt32").anyMatch(blocks::containsKey)
                || (count == 0 && !resources.namesExtraChannel());
        try {
            new LayerReader(data, header, assembly).read(records, Math.abs(count), layers);
        } catch (MagickException e) {
            if (!Fault.CORRUPT.is(e)) {
                throw e;
            }
            Fault.CORRUPT.warn(e.status().message());
        }
    }

    private Image composite() {
        Size size = new Size(header.width(), header.height());
        if (!resources.hasComposite() && !layers.isEmpty()) {
            return merged(size);
        }
        StoredChannel channel = StoredChannel.at(data, header, size, in.position(), header.channels());
        if (channel.start() >= data.limit()) {
            if (layers.isEmpty()) {
                throw Damage.noRows("PSD");
            }
            Fault.CORRUPT.warn("the PSD file is truncated before its composite, so that is made from the layers");
            return merged(size);
        }
        Compression compression =
                switch (channel.compression()) {
                    case StoredChannel.RAW -> Compression.NONE;
                    case StoredChannel.RLE -> Compression.RLE;
                    default -> Compression.ZIP;
                };
        boolean alpha = transparent && header.channels() > header.mode().channels();
        List<Pixels> channels = new ArrayList<>();
        while (channels.size() < header.mode().channels() + (alpha ? 1 : 0)) {
            channels.add(channel.pixels());
            channel = channel.next();
        }
        if (channel.start() > data.limit()) {
            Fault.CORRUPT.warn("the PSD file is truncated in its composite");
        }
        Image image = assembly.image(channels).with(Keys.SOURCE_COMPRESSION, compression);
        // Other programs matte only RGB, if anything.
        return alpha && (header.mode() == Mode.RGB || resources.isFromPhotoshop()) ? Matte.removed(image) : image;
    }

    private Image merged(Size size) {
        Image model = layers.get(0).withAttributes(Attributes.NONE.with(Keys.DEPTH, header.depth()));
        List<Collage.Piece> pieces = layers.stream()
                .filter(layer -> layer.get(Compositor.COMPOSE) != Compose.DST)
                .map(layer ->
                        new Collage.Piece(layer, layer.page().x(), layer.page().y(), layer.get(Compositor.COMPOSE)))
                .toList();
        return Collage.of(Collage.ground(model, size, Color.NONE), pieces);
    }
}
