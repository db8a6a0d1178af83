package org.polymagick.internal.kernel.vector;

import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.polymagick.value.Size;

/** Arithmetic on affine transforms that leaves its arguments as they are. */
final class Transforms {
    private Transforms() {}

    /** First {@code inner}, then {@code outer}. */
    static AffineTransform product(AffineTransform outer, AffineTransform inner) {
        AffineTransform product = new AffineTransform(outer);
        product.concatenate(inner);
        return product;
    }

    /** Null if the transform flattens everything to a line, or is beyond computing with. */
    static @Nullable AffineTransform inverse(AffineTransform transform) {
        try {
            return Double.isFinite(transform.getDeterminant()) ? transform.createInverse() : null;
        } catch (NoninvertibleTransformException e) {
            return null;
        }
    }

    /** The mean factor by which lengths grow. */
    static double scale(AffineTransform transform) {
        return Math.sqrt(Math.abs(transform.getDeterminant()));
    }

    /** Leans the y axis by {@code x} degrees and the x axis by {@code y}. */
    static AffineTransform skew(double x, double y) {
        return AffineTransform.getShearInstance(Math.tan(Math.toRadians(x)), Math.tan(Math.toRadians(y)));
    }

    /** From the unit square to that box. */
    static AffineTransform onto(Rectangle2D box) {
        return new AffineTransform(box.getWidth(), 0, 0, box.getHeight(), box.getX(), box.getY());
    }

    /** The whole pixels, at least one each way, that the sides of a box come to. */
    static Size pixels(double width, double height, AffineTransform transform) {
        return new Size(
                (int) Math.max(1, Math.rint(width * Math.hypot(transform.getScaleX(), transform.getShearY()))), (int)
                        Math.max(1, Math.rint(height * Math.hypot(transform.getShearX(), transform.getScaleY()))));
    }
}
