package org.polymagick.internal.kernel.relief;

import org.polymagick.value.Region;
import org.polymagick.value.Size;

/**
 * The four sloping faces inside the edge of a rectangle, mitred at its corners.
 *
 * @param thickness the width of the side faces, and the height of the other two
 * @param inset how many columns further in than its mirror image, the top face, the bottom face starts
 */
public record Bevel(Region outline, Size thickness, int inset) {
    /** A face of a bevel. */
    public enum Face {
        TOP,
        LEFT,
        RIGHT,
        BOTTOM
    }

    /** Takes the columns from {@code from} up to {@code to}, which lie on that face. */
    @FunctionalInterface
    public interface Runs {
        void accept(Face face, int from, int to);
    }

    /** Hands over the parts of row {@code y} that lie on the faces. */
    public void forEachRun(int y, Runs runs) {
        int belowTop = y - outline.y();
        int aboveBottom = outline.height() - 1 - belowTop;
        if (belowTop < 0 || aboveBottom < 0) {
            return;
        }
        boolean top = belowTop < thickness.height();
        boolean bottom = aboveBottom < thickness.height();
        int side = Math.min(top ? belowTop : bottom ? aboveBottom + inset : thickness.width(), outline.width() / 2);
        int left = outline.x();
        int right = left + outline.width();
        runs.accept(Face.LEFT, left, left + side);
        runs.accept(Face.RIGHT, right - side, right);
        if (top || bottom) {
            runs.accept(top ? Face.TOP : Face.BOTTOM, left + side, right - side);
        }
    }
}
