package org.polymagick.internal.syntax;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A small grid of weights with an origin, for convolution and morphology, or a list of such grids. A cell that is not
 * part of a grid holds NaN. The size, origin and cells of a list are those of its first member.
 */
public final class Kernel {
    private final List<Grid> grids;

    private Kernel(List<Grid> grids) {
        this.grids = List.copyOf(grids);
    }

    /** A kernel from its values, row after row. The origin is the middle cell, or the one above and left of the middle. */
    public static Kernel of(int width, int height, double... values) {
        return new Kernel(List.of(Grid.centered(width, height, values.clone())));
    }

    /** A square kernel from its values, row after row. */
    public static Kernel square(double... values) {
        return new Kernel(List.of(Grid.square(values.clone())));
    }

    /**
     * Reads one kernel, or several with {@code ;} between them. Each is one of:
     *
     * <ul>
     *   <li>a square list of values, where {@code -} or {@code nan} leaves a cell out;
     *   <li>a size, an optional origin and the values, as in {@code 3x2+1+0: 1,-,2 0,1,0};
     *   <li>a name with optional arguments, as in {@code Disk:2.5}, {@code Gaussian:0x2} or {@code Sobel:90}.
     * </ul>
     *
     * <p>A mark after the size or the arguments makes a list: {@code >} of the quarter turns, {@code @} of the eighth
     * turns of a 3x3 kernel, and {@code <} of the quarter turns with opposite ones in pairs.
     */
    public static Kernel parse(String text) {
        return new Kernel(KernelSyntax.parse(text));
    }

    /** The kernels of a list, in order. A single kernel is its own only member. */
    public List<Kernel> members() {
        return grids.stream().map(grid -> new Kernel(List.of(grid))).toList();
    }

    /** Each member turned by half a circle about its origin. */
    public Kernel reflected() {
        return new Kernel(grids.stream().map(grid -> grid.turned(180)).toList());
    }

    /** Each member scaled. */
    public Kernel scaled(KernelScale scale) {
        return new Kernel(grids.stream().map(scale::applyTo).toList());
    }

    /** The number of columns. */
    public int width() {
        return grids.get(0).width();
    }

    /** The number of rows. */
    public int height() {
        return grids.get(0).height();
    }

    /** The column of the cell that lies on the pixel. */
    public int originX() {
        return grids.get(0).originX();
    }

    /** The row of the cell that lies on the pixel. */
    public int originY() {
        return grids.get(0).originY();
    }

    /** The value of a cell, or NaN if it is left out. */
    public double at(int x, int y) {
        return grids.get(0).at(x, y);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Kernel that && grids.equals(that.grids);
    }

    @Override
    public int hashCode() {
        return grids.hashCode();
    }

    /** The text that {@link #parse} reads back. */
    @Override
    public String toString() {
        return grids.stream().map(Grid::toString).collect(Collectors.joining("; "));
    }
}
