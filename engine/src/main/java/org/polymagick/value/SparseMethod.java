package org.polymagick.value;

/** How colour is spread between a few points. */
public enum SparseMethod implements Keyword {
    /** The even gradient that fits the points best. */
    BARYCENTRIC,
    /** The gradient between four corners that fits the points best. */
    BILINEAR,
    /** A mean, weighted by the inverse square of each point's distance. */
    SHEPARDS,
    /** A mean, weighted by the inverse of each point's distance. */
    INVERSE,
    /** The colour of the nearest point. */
    VORONOI,
    /** The colour of the point that is nearest along rows and columns. */
    MANHATTAN
}
