package org.polymagick.internal.codec.png;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.pixel.Shape;
import org.polymagick.value.Color;

/** Turns scanlines into rows of samples, through the palette and the transparent colour. Threads may share it. */
final class Unpacker {
    private final Header header;
    private final Shape shape;
    private final @Nullable List<Color> colormap;

    /** For each channel, the sample of each value. Empty unless a pixel is one value of at most eight bits. */
    private final float[][] tables;

    /** The samples of the one colour that is transparent, if there is one. */
    private final float[] key;

    /** Takes the bodies of PLTE and tRNS, which are empty if the file has none. */
    Unpacker(Header header, byte[] palette, byte[] transparency) {
        this.header = header;
        ColorType type = header.type();
        boolean indexed = type == ColorType.PALETTE;
        boolean keyed = !indexed && !type.hasAlpha() && transparency.length == 2 * type.samples;
        this.shape = new Shape(
                header.width(),
                header.height(),
                type.isGray() ? 1 : 3,
                type.hasAlpha() || keyed || (indexed && transparency.length > 0),
                header.depth() == 16 ? SampleType.SHORT : SampleType.BYTE);
        this.key = new float[keyed ? type.samples : 0];
        for (int c = 0; c < key.length; c++) {
            key[c] = sample(shortAt(transparency, 2 * c) & header.maximum());
        }
        if (indexed) {
            this.tables = paletteTables(palette, transparency);
            this.colormap = IntStream.range(0, Math.min(palette.length / 3, 256))
                    .mapToObj(i -> Color.rgb(tables[0][i], tables[1][i], tables[2][i])
                            .withAlpha(shape.alpha() ? tables[3][i] : 1))
                    .toList();
        } else {
            this.tables = header.depth() < 8 ? new float[][] {grayTable()} : new float[0][];
            this.colormap = null;
        }
    }

    private float sample(int value) {
        return Samples.ofShort(value * (65535 / header.maximum()));
    }

    private float[] grayTable() {
        float[] table = new float[header.maximum() + 1];
        for (int i = 0; i < table.length; i++) {
            table[i] = sample(i);
        }
        return table;
    }

    /** An index past the palette is opaque black (section 13.1). */
    private float[][] paletteTables(byte[] palette, byte[] transparency) {
        float[][] all = new float[shape.channels()][256];
        for (int c = 0; c < 3; c++) {
            Samples.unpack(palette, c, 3, all[c], Math.min(palette.length / 3, 256));
        }
        if (shape.alpha()) {
            Arrays.fill(all[3], 1f);
            Samples.unpack(transparency, 0, 1, all[3], Math.min(transparency.length, 256));
        }
        return all;
    }

    Shape shape() {
        return shape;
    }

    @Nullable
    List<Color> colormap() {
        return colormap;
    }

    /** Fills a row that the file lacks. */
    void blank(float[][] row) {
        for (int c = 0; c < shape.channels(); c++) {
            Arrays.fill(row[c], 0, shape.width(), colormap == null ? 0 : tables[c][0]);
        }
    }

    /** Fills the start of {@code row} with the {@code count} pixels of {@code line}. */
    void unpack(byte[] line, int count, float[][] row) {
        int samples = header.type().samples;
        if (tables.length > 0) {
            for (int c = 0; c < tables.length; c++) {
                lookUp(line, header.depth(), tables[c], row[c], count);
            }
        } else if (header.depth() == 16) {
            for (int c = 0; c < samples; c++) {
                unpackShorts(line, 2 * c, 2 * samples, row[c], count);
            }
        } else {
            for (int c = 0; c < samples; c++) {
                Samples.unpack(line, c, samples, row[c], count);
            }
        }
        if (key.length > 0) {
            applyKey(row, count);
        }
    }

    private static void lookUp(byte[] line, int depth, float[] table, float[] samples, int count) {
        int mask = (1 << depth) - 1;
        for (int x = 0, bit = 0; x < count; x++, bit += depth) {
            samples[x] = table[(line[bit >> 3] >> (8 - depth - (bit & 7))) & mask];
        }
    }

    private static void unpackShorts(byte[] line, int from, int stride, float[] samples, int count) {
        for (int x = 0, at = from; x < count; x++, at += stride) {
            samples[x] = Samples.ofShort(shortAt(line, at));
        }
    }

    private static int shortAt(byte[] bytes, int at) {
        return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
    }

    private void applyKey(float[][] row, int count) {
        float[] alpha = row[key.length];
        Arrays.fill(alpha, 0, count, 0f);
        for (int c = 0; c < key.length; c++) {
            for (int x = 0; x < count; x++) {
                alpha[x] = row[c][x] == key[c] ? alpha[x] : 1;
            }
        }
    }
}
