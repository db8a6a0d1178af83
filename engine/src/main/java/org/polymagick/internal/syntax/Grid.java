package org.polymagick.internal.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.MagickException;
import org.polymagick.value.Status;

/** One member of a {@link Kernel}. It owns its values, which run row after row and are never changed. */
@SuppressWarnings("ArrayRecordComponent") // Equality is by content, and the array stays in this package.
record Grid(int width, int height, int originX, int originY, double[] values) {
    /** Bounds what a few characters of text can allocate. */
    static final int MOST_CELLS = 1 << 22;

    /** The outer cells of a 3x3 grid, clockwise. */
    private static final List<Integer> RIM = List.of(0, 1, 2, 5, 8, 7, 6, 3);

    /** The value at an offset from the origin. */
    @FunctionalInterface
    interface Cell {
        double at(int dx, int dy);
    }

    Grid {
        if (width < 1 || height < 1 || values.length != (long) width * height) {
            throw new IllegalArgumentException(
                    "a kernel of " + width + "x" + height + " cannot have " + values.length + " values");
        }
        if (originX < 0 || originX >= width || originY < 0 || originY >= height) {
            throw new IllegalArgumentException(
                    "the origin +" + originX + "+" + originY + " lies outside a kernel of " + width + "x" + height);
        }
        if (Arrays.stream(values).allMatch(Double::isNaN)
                || Arrays.stream(values).anyMatch(Double::isInfinite)) {
            throw new IllegalArgumentException("a kernel needs at least one number, and none may be infinite");
        }
    }

    static Grid centered(int width, int height, double[] values) {
        return new Grid(width, height, (width - 1) / 2, (height - 1) / 2, values);
    }

    static Grid square(double... values) {
        int side = (int) Math.round(Math.sqrt(values.length));
        if (side == 0 || side * side != values.length) {
            throw new IllegalArgumentException(values.length
                    + " values make no square kernel: give 9, 25 or the like, or a size as in '3x1: 1,2,1'");
        }
        return centered(side, side, values);
    }

    static Grid of(int width, int height, int originX, int originY, Cell cell) {
        checkCells((long) width * height);
        double[] values = new double[width * height];
        Arrays.setAll(values, i -> cell.at(i % width - originX, i / width - originY));
        return new Grid(width, height, originX, originY, values);
    }

    /** A square that reaches {@code radius} cells to each side of its origin. */
    static Grid around(int radius, Cell cell) {
        return of(2 * radius + 1, 2 * radius + 1, radius, radius, cell);
    }

    static void checkCells(long count) {
        if (count > MOST_CELLS) {
            throw new MagickException(
                    Status.of(
                            400,
                            "a kernel of " + count + " cells is past the fixed limit of " + MOST_CELLS
                                    + "; use a smaller one several times"),
                    null);
        }
    }

    double at(int x, int y) {
        return values[y * width + x];
    }

    /** The values of the cells that are not left out. */
    DoubleStream numbers() {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }

    Grid map(DoubleUnaryOperator change) {
        return new Grid(
                width,
                height,
                originX,
                originY,
                Arrays.stream(values).map(change).toArray());
    }

    /** Turned clockwise, by the nearest multiple of 45 degrees. */
    Grid turned(double degrees) {
        int eighths = Math.floorMod((int) Math.ceil(degrees % 360 / 45 - 0.5), 8);
        Grid grid = eighths % 2 == 0 ? this : eighthTurn();
        for (int quarter = 0; quarter < eighths / 2; quarter++) {
            grid = grid.quarterTurn();
        }
        return grid;
    }

    private Grid quarterTurn() {
        return of(
                /* width= */ height,
                /* height= */ width,
                height - 1 - originY,
                originX,
                (dx, dy) -> at(originX + dy, originY - dx));
    }

    private Grid eighthTurn() {
        if (width != 3 || height != 3) {
            throw new IllegalArgumentException(
                    "only a 3x3 kernel turns by 45 degrees, and this one is " + width + "x" + height);
        }
        double[] turned = new double[values.length];
        for (int cell = 0; cell < values.length; cell++) {
            turned[clockwiseOf(cell)] = values[cell];
        }
        int origin = clockwiseOf(3 * originY + originX);
        return new Grid(3, 3, origin % 3, origin / 3, turned);
    }

    private static int clockwiseOf(int cell) {
        return RIM.contains(cell) ? RIM.get((RIM.indexOf(cell) + 1) % RIM.size()) : cell;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid that
                && width == that.width
                && originX == that.originX
                && originY == that.originY
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value) ? "-" : Double.toString(value))
                .collect(Collectors.joining(",", width + "x" + height + "+" + originX + "+" + originY + ": ", ""));
    }
}
