package org.polymagick.value;

import java.util.List;

/** How a colour is found for a place between pixel centres. */
public enum Interpolation implements Keyword {
    /** The four pixels around the place, weighted by nearness. */
    BILINEAR,
    /** The pixel above and to the left. */
    INTEGER,
    /** The nearest pixel. */
    NEAREST,
    /** The mean of the four pixels around the place. */
    AVERAGE,
    /** The mean of the nearest 3x3 pixels. */
    AVERAGE9,
    /** The mean of the nearest 4x4 pixels. */
    AVERAGE16,
    /** The nearest pixel, or the mean of those that are about equally near. */
    BLEND,
    /** Flat triangles, cut along the diagonal whose ends differ least in brightness. */
    MESH,
    /** A Catmull-Rom cubic through 4x4 pixels, which is sharp. */
    CATROM,
    /** A cubic B-spline over 4x4 pixels, which is smooth. */
    SPLINE,
    /** The background colour, whatever the pixels hold. */
    BACKGROUND;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case BILINEAR -> List.of("Undefined");
            case NEAREST -> List.of("NearestNeighbor", "NearestNeighbour");
            case AVERAGE -> List.of("Average4");
            case CATROM -> List.of("Bicubic");
            default -> List.of();
        };
    }
}
