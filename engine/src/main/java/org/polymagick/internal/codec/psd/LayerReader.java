package org.polymagick.internal.codec.psd;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.job.Job;
import org.polymagick.internal.kernel.color.Paint;
import org.polymagick.internal.kernel.compose.Collage;
import org.polymagick.internal.kernel.compose.Compositor;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.internal.pixel.Zip;
import org.polymagick.value.Compose;
import org.polymagick.value.Region;

/** Makes frames of a document's layers. Opacity and masks are multiplied into alpha, as in ImageMagick. */
final class LayerReader {
    private static final int OPAQUE = 0xFF;

    private final ByteBuffer data;
    private final Header header;
    private final Assembly assembly;

    LayerReader(ByteBuffer data, Header header, Assembly assembly) {
        this.data = data;
        this.header = header;
        this.assembly = assembly;
    }

    /** Adds the layers that have pixels, from the bottom up. The cursor is at the first of that many records. */
    void read(Cursor in, int count, List<Image> frames) {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            layers.add(Layer.read(in, header));
        }
        BitSet hidden = hidden(layers);
        for (int i = 0; i < count; i++) {
            Job.current().checkpoint();
            Layer layer = layers.get(i);
            Map<Integer, Long> starts = new HashMap<>();
            layer.lengths().forEach((channel, length) -> {
                if (length > Short.BYTES) {
                    starts.put(channel, in.position());
                }
                in.skip(length);
            });
            if (in.position() > data.limit()) {
                throw Fault.CORRUPT.error("the PSD file is truncated in layer " + (i + 1) + " of " + count);
            } else if (!layer.place().isEmpty() && !starts.isEmpty()) {
                frames.add(described(frame(layer, starts), layer, hidden.get(i)));
            }
        }
    }

    /** The layers that are hidden, by themselves or with their group. A group's folder lies above its members. */
    private static BitSet hidden(List<Layer> layers) {
        BitSet hidden = new BitSet();
        Deque<Boolean> groups = new ArrayDeque<>();
        for (int i = layers.size() - 1; i >= 0; i--) {
            Layer layer = layers.get(i);
            hidden.set(i, layer.hidden() || Boolean.TRUE.equals(groups.peek()));
            if (layer.divider() == Layer.GROUP_END) {
                groups.poll();
            } else if (layer.divider() != 0) {
                groups.push(hidden.get(i));
            }
        }
        return hidden;
    }

    private Image frame(Layer layer, Map<Integer, Long> starts) {
        List<Pixels> channels = new ArrayList<>();
        for (int c = 0; c < header.mode().channels(); c++) {
            channels.add(channel(layer.place(), starts.get(c), 0));
        }
        Long alpha = starts.get(Layer.ALPHA_CHANNEL);
        Layer.Mask mask = layer.lengths().containsKey(Layer.MASK_CHANNEL) ? layer.mask() : null;
        List<Pixels> factors = new ArrayList<>();
        if (alpha != null) {
            factors.add(channel(layer.place(), alpha, 0));
        }
        if (mask != null) {
            factors.add(mask(layer.place(), mask, starts.get(Layer.MASK_CHANNEL)));
        }
        if (layer.opacity() != OPAQUE) {
            factors.add(channel(layer.place(), null, layer.opacity()));
        }
        factors.stream().reduce(LayerReader::product).ifPresent(channels::add);
        return assembly.image(channels);
    }

    /** A stored channel or, if there is none, one of that level from 0 to 255. */
    private Pixels channel(Region place, @Nullable Long start, int level) {
        Shape shape = new Shape(place.width(), place.height(), 1, false, SampleType.BYTE);
        return start == null
                ? Paint.solid(shape, new float[] {Samples.ofByte(level)})
                : StoredChannel.at(data, header, shape.size(), start, 1).pixels();
    }

    private Pixels mask(Region place, Layer.Mask mask, @Nullable Long start) {
        Image ground = Image.of(channel(place, null, mask.outside()));
        if (start == null || mask.place().intersect(place).isEmpty()) {
            return ground.pixels();
        }
        Image stored = Image.of(channel(mask.place(), start, 0));
        int x = mask.place().x() - place.x();
        int y = mask.place().y() - place.y();
        return Collage.of(ground, List.of(new Collage.Piece(stored, x, y, Compose.COPY)))
                .pixels();
    }

    private static Pixels product(Pixels first, Pixels second) {
        Shape shape = first.shape().computed();
        return Zip.of(shape, List.of(first, second), () -> (inputs, row) -> {
            for (int x = 0; x < shape.width(); x++) {
                row[0][x] = inputs[0][0][x] * inputs[1][0][x];
            }
        });
    }

    private Image described(Image image, Layer layer, boolean hidden) {
        Region place = layer.place();
        return image.with(Keys.PAGE, place)
                .with(Compositor.COMPOSE, hidden ? Compose.DST : BlendKeys.compose(layer.blend()))
                .withProperty("label", layer.name().isEmpty() ? null : layer.name())
                .withProperty("psd:layer.x", Integer.toString(place.x()))
                .withProperty("psd:layer.y", Integer.toString(place.y()))
                .withProperty("psd:layer.opacity", Integer.toString(layer.opacity() * 0x101))
                .withProperty("psd:layer.invisible", hidden ? "true" : null);
    }
}
