package org.polymagick.internal.kernel.text;

import java.awt.geom.AffineTransform;
import org.polymagick.internal.kernel.font.Face;

/** A font at a size, of {@code across} by {@code down} pixels to the em. As in PerlMagick, its measures are whole pixels. */
public record TypeSize(Face face, double across, double down) {
    private static final double LARGEST = 1e6;

    /** Type below this size is meant to be scaled up by a transform, and rounding would wreck its spacing. */
    private static final double SMALLEST_ROUNDED = 4;

    /** Keeps an exact product from being rounded outwards for its last bit. */
    private static final double SLACK = 1e-6;

    public TypeSize {
        if (!(across > 0 && down > 0 && across <= LARGEST && down <= LARGEST)) {
            throw new IllegalArgumentException(
                    "the point size must be above 0, and give letters of at most " + (int) LARGEST + " pixels");
        }
    }

    /** How far a line reaches above its baseline. */
    public double ascent() {
        return outwards(face.measures().ascent() * down);
    }

    /** How far a line reaches below its baseline, as a negative number. */
    public double descent() {
        return 0 - outwards(-face.measures().descent() * down);
    }

    /** The distance from one baseline to the next. */
    public double pitch() {
        return ascent() - descent();
    }

    /** The height that the font's designer gives a line. */
    public double height() {
        Face.Measures measures = face.measures();
        return nearest((measures.ascent() - measures.descent() + measures.lineGap()) * down);
    }

    /** A distance along the line, from ems to pixels. */
    public double advance(double ems) {
        return nearest(ems * across);
    }

    double nearest(double pixels) {
        return isRounded() ? Math.floor(pixels + 0.5) : pixels;
    }

    private double outwards(double pixels) {
        return isRounded() ? Math.ceil(pixels - SLACK) : pixels;
    }

    boolean isRounded() {
        return Math.min(across, down) >= SMALLEST_ROUNDED;
    }

    /** From a glyph's ems to pixels, with its origin there. */
    AffineTransform at(double x, double y) {
        return new AffineTransform(across, 0, 0, down, x, y);
    }
}
