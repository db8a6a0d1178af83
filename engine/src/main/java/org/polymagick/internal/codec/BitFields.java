package org.polymagick.internal.codec;

import java.util.Arrays;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;

/** Pixels that are each one number, in which every channel has a run of bits. */
public final class BitFields implements PixelLayout, LinePacker {
    public static final BitFields GRAY = new BitFields(PackedBits.big(8), 0xFF);
    public static final BitFields RGB = new BitFields(PackedBits.big(24), 0xFF_0000, 0xFF00, 0xFF);
    public static final BitFields BGR = new BitFields(PackedBits.little(24), 0xFF_0000, 0xFF00, 0xFF);
    public static final BitFields ARGB = new BitFields(PackedBits.big(32), 0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000);
    public static final BitFields BGRA = new BitFields(PackedBits.little(32), 0xFF_0000, 0xFF00, 0xFF, 0xFF00_0000);
    public static final BitFields ARGB1555 = new BitFields(PackedBits.little(16), 0x7C00, 0x3E0, 0x1F, 0x8000);

    private final PackedBits packing;
    private final int[] masks;
    private final boolean deep;

    /** With the masks of grey or of red, green and blue, and then perhaps of alpha. An empty mask gives 0. */
    public BitFields(PackedBits packing, int... masks) {
        this.packing = packing;
        this.masks = masks.clone();
        this.deep = Arrays.stream(masks).anyMatch(mask -> top(mask) > 0xFF);
    }

    public boolean hasAlpha() {
        return masks.length % 2 == 0;
    }

    /** The same pixels, with the bits of alpha unused. */
    public BitFields opaque() {
        return new BitFields(packing, Arrays.copyOf(masks, colors()));
    }

    /** These fields, or {@link #opaque} ones if alpha is 0 throughout, as it is where a writer took it for padding. */
    public BitFields withAlphaIfUsed(Lines lines, int width) {
        return hasAlpha() && anySet(lines, width, masks[colors()]) ? this : opaque();
    }

    /** Whether any pixel has one of those bits. */
    public boolean anySet(Lines lines, int width, int mask) {
        return lines.any(line -> {
            int all = 0;
            for (int x = 0; x < width; x++) {
                all |= packing.get(line, x);
            }
            return (all & mask) != 0;
        });
    }

    /** The mask of a channel, or 0 if there is no such channel. */
    public int mask(int channel) {
        return channel < masks.length ? masks[channel] : 0;
    }

    @Override
    public int bits() {
        return packing.bits();
    }

    @Override
    public Shape shape(int width, int height) {
        return new Shape(width, height, colors(), hasAlpha(), deep ? SampleType.SHORT : SampleType.BYTE);
    }

    @Override
    public void unpack(byte[] line, float[][] row, int width) {
        for (int c = 0; c < masks.length; c++) {
            int place = byteOf(masks[c]);
            if (place >= 0) {
                Samples.unpack(line, place, bits() / 8, row[c], width);
            } else {
                unpackField(line, masks[c], row[c], width);
            }
        }
    }

    private void unpackField(byte[] line, int mask, float[] samples, int width) {
        int shift = Integer.numberOfTrailingZeros(mask);
        double scale = (deep ? 65535.0 : 255.0) / Math.max(1, top(mask));
        for (int x = 0; x < width; x++) {
            int level = (int) (Integer.toUnsignedLong((packing.get(line, x) & mask) >>> shift) * scale + 0.5);
            samples[x] = deep ? Samples.ofShort(level) : Samples.ofByte(level);
        }
    }

    @Override
    public byte[] pack(float[][] row, Shape shape, int length) {
        byte[] line = new byte[length];
        for (int c = 0; c < masks.length; c++) {
            float[] samples = c < colors() ? row[Math.min(c, shape.colors() - 1)] : alphaOf(row, shape);
            int place = byteOf(masks[c]);
            if (place >= 0) {
                Samples.pack(samples, shape.width(), line, place, bits() / 8);
            } else {
                packField(samples, shape.width(), masks[c], line);
            }
        }
        return line;
    }

    private static float[] alphaOf(float[][] row, Shape shape) {
        if (shape.alpha()) {
            return row[shape.colors()];
        }
        float[] opaque = new float[shape.width()];
        Arrays.fill(opaque, 1);
        return opaque;
    }

    private void packField(float[] samples, int width, int mask, byte[] line) {
        int shift = Integer.numberOfTrailingZeros(mask);
        long top = top(mask);
        for (int x = 0; x < width; x++) {
            packing.put(line, x, packing.get(line, x) | (Math.round(samples[x] * top) << shift));
        }
    }

    private int colors() {
        return masks.length < 3 ? 1 : 3;
    }

    /** Which byte of a pixel the field is, or -1 if it is not just a byte. */
    private int byteOf(int mask) {
        int shift = Integer.numberOfTrailingZeros(mask);
        return top(mask) == 0xFF && shift % 8 == 0 && shift < bits() ? packing.place(shift / 8) : -1;
    }

    private static long top(int mask) {
        return Integer.toUnsignedLong(mask >>> Integer.numberOfTrailingZeros(mask));
    }
}
