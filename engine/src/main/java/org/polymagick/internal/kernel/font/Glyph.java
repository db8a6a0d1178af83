package org.polymagick.internal.kernel.font;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;

/**
 * One letter's shape, in ems from its origin on the baseline, with y downwards. Threads share it, so the outline and the
 * bounds are never changed.
 */
public record Glyph(int id, double advance, Shape outline, Rectangle2D bounds) {}
