package org.polymagick.internal.codec.gif;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.value.Color;

/** The colours of a frame. It only wraps the file's bytes, since a long animation has a table for each frame. */
final class ColorTable {
    /** For a file without any table, for which section 11 leaves the choice to the reader: black, white, then greys. */
    static final ColorTable GRAYS = grays();

    private final byte[] rgb;
    private final int transparent;

    private ColorTable(byte[] rgb, int transparent) {
        this.rgb = rgb;
        this.transparent = transparent;
    }

    static ColorTable of(byte[] rgb) {
        return new ColorTable(rgb, -1);
    }

    private static ColorTable grays() {
        byte[] rgb = new byte[3 * 256];
        for (int i = 3; i < rgb.length; i++) {
            rgb[i] = (byte) (i < 6 ? 255 : i / 3);
        }
        return of(rgb);
    }

    /** The same colours with that index transparent, or none if it is negative. It may lie past the table. */
    ColorTable with(int transparentIndex) {
        return new ColorTable(rgb, transparentIndex);
    }

    boolean hasAlpha() {
        return transparent >= 0;
    }

    /** Red, green, blue or alpha. An index past the table is black. */
    float sample(int index, int channel) {
        if (channel == 3) {
            return index == transparent ? 0 : 1;
        }
        return 3 * index < rgb.length ? Samples.ofByte(rgb[3 * index + channel]) : 0;
    }

    @Nullable
    Color find(int index) {
        return 3 * index < rgb.length ? colors().get(index) : null;
    }

    List<Color> colors() {
        return new AbstractList<>() {
            @Override
            public Color get(int index) {
                Objects.checkIndex(index, size());
                return Color.rgb(sample(index, 0), sample(index, 1), sample(index, 2))
                        .withAlpha(sample(index, 3));
            }

            @Override
            public int size() {
                return Math.max(rgb.length / 3, transparent + 1);
            }
        };
    }
}
