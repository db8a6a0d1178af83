package org.polymagick.internal.kernel.fourier;

import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * How to slide a pattern over a plane by overlap-save: in tiles, each of which gives the places where the pattern does
 * not wrap around it.
 *
 * @param size the size of a tile, in powers of two
 * @param step the places that one tile gives
 * @param places all the places at which the pattern lies inside the plane
 */
public record Tiles(Size size, Size step, Size places) {
    /** The tiles that take the least work. */
    public static Tiles of(Size plane, Size pattern) {
        Size places = new Size(plane.width() - pattern.width() + 1, plane.height() - pattern.height() + 1);
        Size size = new Size(side(places.width(), pattern.width()), side(places.height(), pattern.height()));
        return new Tiles(
                size, new Size(size.width() - pattern.width() + 1, size.height() - pattern.height() + 1), places);
    }

    private static int side(int places, int pattern) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int bits = 1; best == 0 || 1 << (bits - 1) < places + pattern - 1; bits++) {
            int side = 1 << bits;
            // A sample costs one unit for each level of the transform, and a line as much as some dozens of samples.
            double work = Math.ceil(places / (side - pattern + 1.0)) * (side + 32) * (bits + 4);
            if (side >= pattern && work < least) {
                least = work;
                best = side;
            }
        }
        return best;
    }

    public int across() {
        return (places.width() - 1) / step.width() + 1;
    }

    public int count() {
        return across() * ((places.height() - 1) / step.height() + 1);
    }

    /** The places that a tile gives, which start at its own top left corner. Tiles are numbered row after row. */
    public Region placesOf(int tile) {
        int x = tile % across() * step.width();
        int y = tile / across() * step.height();
        return new Region(
                Math.min(step.width(), places.width() - x), Math.min(step.height(), places.height() - y), x, y);
    }
}
