package org.polymagick.internal.kernel.quantize;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.internal.pixel.SampleType;
import org.polymagick.value.Color;

/** An immutable list of distinct {@link Rgba} colours. */
public final class Palette {
    public static final Palette BLACK_AND_WHITE = of(List.of(Color.BLACK, Color.WHITE));

    private final ColorSet colors = new ColorSet();

    private Palette(long[] given) {
        if (given.length == 0) {
            throw new IllegalArgumentException("a palette needs at least one colour");
        }
        colors.addAll(given, given.length);
    }

    /** The colours in that order, without repeats. */
    public static Palette of(long... colors) {
        return new Palette(colors);
    }

    /** The colours in that order, without repeats. */
    public static Palette of(List<Color> colors) {
        return new Palette(colors.stream().mapToLong(Rgba::of).toArray());
    }

    /**
     * Every colour of the pictures at that precision, in the order of first use, or null if there are more than {@code
     * most}. Reading stops as soon as there are.
     */
    public static @Nullable Palette exact(List<Pixels> pictures, int most, SampleType precision) {
        ColorSet found = new ColorSet();
        for (Pixels pixels : pictures) {
            Rgba.scan(pixels, precision, strip -> found.addAll(strip, most));
            if (found.size() > most) {
                return null;
            }
        }
        return new Palette(found.toArray());
    }

    public int size() {
        return colors.size();
    }

    public long get(int index) {
        return colors.get(index);
    }

    /** The place of exactly that colour, or -1. */
    public int indexOf(long color) {
        return colors.indexOf(color);
    }

    /** The fewest bits that can number the colours, and at least one. */
    public int bits() {
        return Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(size() - 1));
    }

    public long[] toArray() {
        return colors.toArray();
    }

    /** The form that an image keeps as its colour map. */
    public List<Color> toColors() {
        return Arrays.stream(toArray()).mapToObj(Rgba::toColor).toList();
    }
}
