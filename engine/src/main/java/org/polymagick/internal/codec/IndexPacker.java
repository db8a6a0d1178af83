package org.polymagick.internal.codec;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.kernel.quantize.Palette;
import org.polymagick.internal.kernel.quantize.Rgba;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;

/** Writes pixels as their places in a palette that has all their colours, at 8 bits in a channel. */
public record IndexPacker(Palette palette, int bits) implements LinePacker {
    private static final int MOST_COLORS = 256;
    private static final Palette BLACK_AND_WHITE = Palette.of(List.of(Color.BLACK, Color.WHITE));

    /**
     * The packer for an opaque grey or palette image, or null for any other.
     *
     * @param sizes the bits that the format allows for a place, in rising order up to 8
     */
    public static @Nullable IndexPacker of(Image image, int... sizes) {
        return image.shape().colors() == 1 || image.find(Keys.COLORMAP) != null ? exact(image, sizes) : null;
    }

    /** The same for any opaque image that happens to have few enough colours. */
    public static @Nullable IndexPacker exact(Image image, int... sizes) {
        Palette used = image.hasAlpha() ? null : Palette.exact(List.of(image.pixels()), MOST_COLORS, SampleType.BYTE);
        if (used == null) {
            return null;
        }
        // Some readers never look at the palette of one bit or of grey, so these are in their natural order.
        boolean bilevel = Arrays.stream(used.toArray()).allMatch(color -> BLACK_AND_WHITE.indexOf(color) >= 0);
        int needed = bilevel ? 1 : Math.max(2, used.bits());
        int bits = Arrays.stream(sizes).filter(size -> size >= needed).min().orElseThrow();
        if (bits == 8 && image.shape().colors() == 1) {
            long[] grays = IntStream.range(0, MOST_COLORS)
                    .mapToLong(level -> 257 * Rgba.of(level, level, level, 0xFF))
                    .toArray();
            return new IndexPacker(Palette.of(grays), bits);
        }
        return new IndexPacker(bilevel ? BLACK_AND_WHITE : used, bits);
    }

    /** One channel of an entry of the palette. */
    public byte channel(int index, int channel) {
        return (byte) Rgba.byteOf(palette.get(index), channel);
    }

    /** The palette with those channels of each entry side by side, padded to {@code size} entries; -1 gives a 0. */
    public byte[] table(int size, int... channels) {
        byte[] table = new byte[size * channels.length];
        for (int i = 0; i < palette.size() * channels.length; i++) {
            int channel = channels[i % channels.length];
            table[i] = channel < 0 ? 0 : channel(i / channels.length, channel);
        }
        return table;
    }

    /** The palette as all its reds, then its greens, then its blues. */
    public byte[] planarTable() {
        int size = palette.size();
        return ByteBuffer.allocate(3 * size)
                .put(table(size, 0))
                .put(table(size, 1))
                .put(table(size, 2))
                .array();
    }

    @Override
    public byte[] pack(float[][] row, Shape shape, int length) {
        long[] colors = new long[shape.width()];
        Rgba.pack(row, shape.withType(SampleType.BYTE), colors, 0);
        PackedBits packing = PackedBits.big(bits);
        byte[] line = new byte[length];
        for (int x = 0; x < colors.length; x++) {
            packing.put(line, x, palette.indexOf(colors[x]));
        }
        return line;
    }
}
