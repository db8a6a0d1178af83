package org.polymagick.internal.kernel.color;

import java.util.function.UnaryOperator;
import org.polymagick.internal.pixel.Shape;

/**
 * A slow function of colours, sampled on a lattice and interpolated in its simplexes. A cell whose centre shows that it
 * bends too much for that, as at the edge of a gamut, is left to the function itself. Pixels are interleaved 16-bit samples.
 */
final class ColorLattice {
    /** Half an 8-bit step. */
    private static final int TOLERANCE = 128;

    /** Inks trade against black unevenly all over the gamut, and 1% of one does not show. */
    private static final int INK_TOLERANCE = 655;

    private static final int AXES = 4;
    private static final int ONE = 1 << 15;

    private final int inputs;
    private final int outputs;
    private final int cells;
    private final UnaryOperator<short[]> function;

    /** From one point to the next along each axis; 0 along those that the input lacks. */
    private final int[] strides = new int[AXES];

    private final short[] points;
    private final boolean[] rough;

    ColorLattice(int inputs, int outputs, UnaryOperator<short[]> function) {
        this.inputs = inputs;
        this.outputs = outputs;
        this.cells = cells(inputs);
        this.function = function;
        for (int axis = 0; axis < inputs; axis++) {
            strides[axis] = axis == 0 ? 1 : strides[axis - 1] * (cells + 1);
        }
        this.points = function.apply(places(0));
        this.rough = new boolean[size(inputs)];
        int tolerance = outputs == 4 ? INK_TOLERANCE : TOLERANCE;
        short[] centres = places(0.5);
        short[] exact = function.apply(centres);
        short[] guessed = new short[exact.length];
        for (int i = 0; i < rough.length; i++) {
            int cell = interpolate(centres, i, guessed);
            for (int at = i * outputs; at < (i + 1) * outputs; at++) {
                rough[cell] |= Math.abs((exact[at] & 0xFFFF) - (guessed[at] & 0xFFFF)) > tolerance;
            }
        }
    }

    private static int cells(int inputs) {
        return inputs == 1 ? 4096 : inputs == 3 ? 32 : 16;
    }

    private static int size(int inputs) {
        return (int) Math.pow(cells(inputs) + 1, inputs);
    }

    /** Whether making a lattice, which takes two colours for each point, costs well under converting those pixels. */
    static boolean repays(Shape shape) {
        return shape.area() > 3L * size(shape.colors());
    }

    /** Every point, moved on by that share of a cell. */
    private short[] places(double shift) {
        short[] places = new short[size(inputs) * inputs];
        for (int i = 0; i < places.length; i++) {
            int step = i / inputs / strides[i % inputs] % (cells + 1);
            places[i] = (short) Math.min(0xFFFF, Math.round((step + shift) * 0xFFFF / cells));
        }
        return places;
    }

    /** A function like the lattice's own, for one thread and rows of that width. It reuses the array that it returns. */
    UnaryOperator<short[]> forRows(int width) {
        short[] result = new short[width * outputs];
        int[] left = new int[width];
        return row -> {
            int count = 0;
            for (int x = 0; x < width; x++) {
                left[count] = x;
                count += rough[interpolate(row, x, result)] ? 1 : 0;
            }
            if (count > 0) {
                short[] gathered = new short[count * inputs];
                for (int i = 0; i < count; i++) {
                    System.arraycopy(row, left[i] * inputs, gathered, i * inputs, inputs);
                }
                short[] exact = function.apply(gathered);
                for (int i = 0; i < count; i++) {
                    System.arraycopy(exact, i * outputs, result, left[i] * outputs, outputs);
                }
            }
            return result;
        };
    }

    /** Walks from the cell's first corner to its last, along the axes in the order of their fractions. Returns the cell. */
    private int interpolate(short[] from, int pixel, short[] to) {
        int a = place(from, pixel, 0);
        int b = place(from, pixel, 1);
        int c = place(from, pixel, 2);
        int d = place(from, pixel, 3);
        int cell = (a >> 15) + (b >> 15) * strides[1] + (c >> 15) * strides[2] + (d >> 15) * strides[3];
        // A sorting network over fractions that carry their axis in the low bits.
        int high = Math.max(key(a, 0), key(b, 1));
        int low = Math.min(key(a, 0), key(b, 1));
        int otherHigh = Math.max(key(c, 2), key(d, 3));
        int otherLow = Math.min(key(c, 2), key(d, 3));
        int first = Math.max(high, otherHigh);
        int second = Math.max(Math.min(high, otherHigh), Math.max(low, otherLow));
        int third = Math.min(Math.min(high, otherHigh), Math.max(low, otherLow));
        int fourth = Math.min(low, otherLow);
        int at1 = cell + strides[first & 3];
        int at2 = at1 + strides[second & 3];
        int at3 = at2 + strides[third & 3];
        int at4 = at3 + strides[fourth & 3];
        for (int i = 0; i < outputs; i++) {
            int sum = point(cell, i) * (ONE - (first >> 2))
                    + point(at1, i) * ((first >> 2) - (second >> 2))
                    + point(at2, i) * ((second >> 2) - (third >> 2))
                    + point(at3, i) * ((third >> 2) - (fourth >> 2))
                    + point(at4, i) * (fourth >> 2);
            to[pixel * outputs + i] = (short) ((sum + ONE / 2) >>> 15);
        }
        return cell;
    }

    /** In cells, with 15 bits of fraction, and just short of the last point. */
    private int place(short[] from, int pixel, int axis) {
        return axis < inputs ? (int) (((from[pixel * inputs + axis] & 0xFFFF) * 0x10001L * cells) >> 17) : 0;
    }

    private static int key(int place, int axis) {
        return ((place & (ONE - 1)) << 2) | axis;
    }

    private int point(int index, int channel) {
        return points[index * outputs + channel] & 0xFFFF;
    }
}
