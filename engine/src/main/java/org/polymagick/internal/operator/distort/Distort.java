package org.polymagick.internal.operator.distort;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Keys;
import org.polymagick.internal.job.Fault;
import org.polymagick.internal.kernel.color.Layouts;
import org.polymagick.internal.kernel.sample.Sampling;
import org.polymagick.internal.kernel.sample.Surround;
import org.polymagick.internal.operator.CanvasOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.Distortion;
import org.polymagick.value.Region;
import org.polymagick.value.VirtualPixel;

/**
 * Bends the picture. Coordinates run along pixel edges, so the first pixel's centre is 0.5,0.5. Places that show no part
 * of the plane, such as the sky of a perspective, get the matte colour. The attributes filter, distort:viewport and
 * distort:scale apply.
 */
@Operator(example = "method: 'Perspective', points: [0,0,8,4, 72,0,64,10, 72,54,70,50, 0,54,2,44]")
@SuppressWarnings("ArrayRecordComponent") // Operators are never compared, and the list is the call's own copy.
public record Distort(
        @Param(value = "the method's numbers; control points are sourceX,sourceY,x,y", fromFile = true)
        double[] points,

        @Param("kind of distortion") Distortion method,

        @Param("what lies beyond the edges, which Resize never looks at; by default the image's own setting") @Nullable
        VirtualPixel virtualPixel,

        @Param(value = "count page offsets, and size the result to hold the whole picture", orElse = "false")
        boolean bestFit)
        implements CanvasOperator {

    @Override
    public Image apply(Image image) {
        Region page = image.get(Keys.PAGE);
        Region frame = image.place();
        Warp warp = warp(image, bestFit ? frame : frame.at(0, 0));
        Region view = warp.view();
        if (bestFit && view == null) {
            Fault.OPTION.warn(method.keyword() + " has no best fit, so the result keeps the picture's size; "
                    + "the attribute distort:viewport chooses another");
        }
        Image source = Layouts.ableToHold(image, image.get(Keys.MATTE_COLOR)).with(Keys.PAGE, bestFit ? page : null);
        // Reflected at the edges, the weights that would fall outside go to the picture's own border.
        VirtualPixel beyond =
                method == Distortion.RESIZE ? VirtualPixel.MIRROR : image.get(Sampling.VIRTUAL_PIXEL, virtualPixel);
        Region usual = view != null ? view : bestFit ? frame : frame.at(0, 0);
        Image result = Viewport.render(Surround.visible(source, beyond), warp.reverse(), usual, null);
        boolean keepsCanvas = view == null && result.size().equals(image.size());
        return keepsCanvas
                ? result.with(
                        Keys.PAGE, page.at(result.page().x(), result.page().y()))
                : result;
    }

    private Warp warp(Image image, Region frame) {
        return switch (method) {
            case AFFINE, PERSPECTIVE, BILINEAR_FORWARD, BILINEAR_REVERSE -> throughPoints(frame);
            case RIGID_AFFINE ->
                AffineWarps.of(AffineWarps.similarity(PointList.pairs(method, points, 1), true), frame, bestFit);
            case AFFINE_PROJECTION -> AffineWarps.of(AffineWarps.projection(points), frame, bestFit);
            case SCALE_ROTATE_TRANSLATE ->
                AffineWarps.of(AffineWarps.scaleRotateTranslate(points, frame), frame, bestFit);
            case RESIZE -> AffineWarps.resize(points, frame);
            case PERSPECTIVE_PROJECTION -> Homography.projection(points, frame, bestFit);
            case POLYNOMIAL -> new Warp(PolynomialWarps.polynomial(points), null);
            case ARC -> CircularWarps.arc(points, frame);
            case POLAR -> CircularWarps.polar(points, frame, bestFit);
            case DE_POLAR -> CircularWarps.dePolar(points, frame, bestFit);
            case CYLINDER2_PLANE -> LensWarps.cylinderToPlane(points, frame, bestFit);
            case PLANE2_CYLINDER -> LensWarps.planeToCylinder(points, frame, bestFit);
            case BARREL, BARREL_INVERSE -> new Warp(LensWarps.barrel(method, points, frame), null);
            case SHEPARDS ->
                new Warp(
                        new InverseDistance(image.get(InverseDistance.POWER))
                                .dragging(PointList.pairs(method, points, 1)),
                        null);
        };
    }

    /** Fewer than four control points settle no more than an affine distortion. */
    private Warp throughPoints(Region frame) {
        PointList pairs = PointList.pairs(method, points, 1);
        return switch (pairs.size() < 4 ? Distortion.AFFINE : method) {
            case PERSPECTIVE -> Homography.through(pairs, frame, bestFit);
            case BILINEAR_FORWARD -> new Warp(PolynomialWarps.bilinearForward(pairs), null);
            case BILINEAR_REVERSE -> new Warp(PolynomialWarps.reverse(Surface.BILINEAR, pairs), null);
            default -> AffineWarps.of(AffineWarps.through(pairs), frame, bestFit);
        };
    }
}
