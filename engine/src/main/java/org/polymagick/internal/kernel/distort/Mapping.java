package org.polymagick.internal.kernel.distort;

/**
 * Tells where each place of a result lies in its source. Coordinates run along pixel edges, so the centre of the first
 * pixel is (0.5, 0.5), and they are those of the canvas, so page offsets count. Several threads use one at once.
 */
@FunctionalInterface
public interface Mapping {
    /** Sets the footprint of the result's pixel whose centre is at ({@code x}, {@code y}). */
    void map(double x, double y, Footprint footprint);

    /** The same mapping, for a result that is that many times as large. */
    default Mapping magnified(double factor) {
        return (x, y, footprint) -> {
            footprint.step = 1 / factor;
            map(x / factor, y / factor, footprint);
        };
    }
}
