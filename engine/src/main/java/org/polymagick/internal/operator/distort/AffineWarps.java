package org.polymagick.internal.operator.distort;

import org.polymagick.internal.kernel.distort.Affine;
import org.polymagick.value.Distortion;
import org.polymagick.value.Region;

/** The distortions that keep parallel lines parallel. */
final class AffineWarps {
    private AffineWarps() {}

    static Warp of(Affine forward, Region frame, boolean bestFit) {
        return new Warp(forward.inverse(), bestFit ? forward.bounds(frame) : null);
    }

    /** One control point moves the picture, two also turn and scale it, and more are fitted. */
    static Affine through(PointList pairs) {
        if (pairs.size() < 3) {
            return similarity(pairs, false);
        }
        Surface u = Surface.fit(1, pairs, 2, 0);
        Surface v = Surface.fit(1, pairs, 2, 1);
        Affine reverse = new Affine(
                u.coefficient(1, 0),
                u.coefficient(0, 1),
                u.at(0, 0),
                v.coefficient(1, 0),
                v.coefficient(0, 1),
                v.at(0, 0));
        return reverse.inverse();
    }

    /** The turn and move, and unless rigid the scale, of least squares: a quotient of complex numbers. */
    static Affine similarity(PointList pairs, boolean rigid) {
        double[] u = pairs.centred(0);
        double[] v = pairs.centred(1);
        double[] x = pairs.centred(2);
        double[] y = pairs.centred(3);
        double cos = 0;
        double sin = 0;
        double spread = 0;
        for (int i = 0; i < u.length; i++) {
            cos += u[i] * x[i] + v[i] * y[i];
            sin += u[i] * y[i] - v[i] * x[i];
            spread += u[i] * u[i] + v[i] * v[i];
        }
        if (u.length > 1 && cos == 0 && sin == 0) {
            throw new IllegalArgumentException("the points do not settle an angle: they must not coincide");
        }
        double divisor = rigid ? Math.hypot(cos, sin) : spread;
        Affine turn = u.length == 1
                ? Affine.IDENTITY
                : new Affine(cos / divisor, -sin / divisor, 0, sin / divisor, cos / divisor, 0);
        return turn.taking(pairs.mean(0), pairs.mean(1), pairs.mean(2), pairs.mean(3));
    }

    static Affine projection(double[] numbers) {
        PointList.require(Distortion.AFFINE_PROJECTION, numbers, count -> count == 6, "sx,rx,ry,sy,tx,ty");
        return Affine.of(numbers);
    }

    static Affine scaleRotateTranslate(double[] numbers, Region frame) {
        PointList.require(
                Distortion.SCALE_ROTATE_TRANSLATE,
                numbers,
                count -> count >= 1 && count <= 7,
                "angle; scale,angle; x,y,angle; x,y,scale,angle; x,y,scaleX,scaleY,angle; "
                        + "x,y,scale,angle,newX,newY; or x,y,scaleX,scaleY,angle,newX,newY");
        boolean centred = numbers.length <= 2;
        boolean moves = numbers.length >= 6;
        double x = centred ? frame.x() + frame.width() / 2.0 : numbers[0];
        double y = centred ? frame.y() + frame.height() / 2.0 : numbers[1];
        // The scales are whatever stands between the centre and the angle.
        int first = centred ? 0 : 2;
        int angle = numbers.length - (moves ? 3 : 1);
        Affine scale = angle > first ? Affine.scaling(numbers[first], numbers[angle - 1]) : Affine.IDENTITY;
        return Affine.rotation(numbers[angle])
                .after(scale)
                .taking(x, y, moves ? numbers[angle + 1] : x, moves ? numbers[angle + 2] : y);
    }

    static Warp resize(double[] numbers, Region frame) {
        PointList.require(Distortion.RESIZE, numbers, count -> count == 2, "width,height");
        if (numbers[0] < 0.5 || numbers[1] < 0.5) {
            throw new IllegalArgumentException("Resize takes a width and a height of 1 or more");
        }
        Region view = new Region((int) (numbers[0] + 0.5), (int) (numbers[1] + 0.5), 0, 0);
        return new Warp(
                Affine.scaling((double) frame.width() / view.width(), (double) frame.height() / view.height())
                        .taking(0, 0, frame.x(), frame.y()),
                view);
    }
}
