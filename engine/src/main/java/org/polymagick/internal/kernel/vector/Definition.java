package org.polymagick.internal.kernel.vector;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.polymagick.value.Color;
import org.polymagick.value.CoordinateUnits;

/** A part of a drawing that has a name, and takes effect where that is used. */
sealed interface Definition {
    /** Shapes that serve as a clip path, or any commands that {@code use} repeats. */
    record Group(List<Step> steps) implements Definition {}

    /** Commands that draw one cell of a pattern, from the cell's own corner. */
    record Cell(Rectangle2D box, List<Step> steps) implements Definition {}

    /**
     * Colours along a line or out from a focus.
     *
     * @param places the line's two ends; or the centre, the focus and the radius
     * @param stops at least one, in order
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
    record Gradient(boolean radial, double[] places, CoordinateUnits units, List<Stop> stops) implements Definition {}

    /** A gradient's colour at a share of its length. */
    record Stop(Color color, double offset) {}
}
