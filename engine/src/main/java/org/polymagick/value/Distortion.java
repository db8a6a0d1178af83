package org.polymagick.value;

import java.util.List;

/** A way of bending a picture. Each takes its own list of numbers. */
public enum Distortion implements Keyword {
    /** Keeps parallel lines parallel, and takes each source point {@code u,v} nearest to its {@code x,y}. */
    AFFINE,
    /** The same, by turning and moving alone. */
    RIGID_AFFINE,
    /** The matrix {@code sx,rx,ry,sy,tx,ty}. */
    AFFINE_PROJECTION,
    /** {@code [x,y] [scale[,scaleY]] angle [newX,newY]}: scales and turns about a point, and moves that. */
    SCALE_ROTATE_TRANSLATE,
    /** Keeps straight lines straight, through four or more {@code u,v,x,y}. */
    PERSPECTIVE,
    /** The matrix {@code sx,ry,tx,rx,sy,ty,px,py}. */
    PERSPECTIVE_PROJECTION,
    /** Takes a rectangle to any quadrilateral, with even spacing along its sides. */
    BILINEAR_FORWARD,
    /** Takes any quadrilateral to a rectangle, with even spacing along its sides. */
    BILINEAR_REVERSE,
    /** An order of 1, 1.5 or 2 to 5, and then the {@code u,v,x,y} to fit. */
    POLYNOMIAL,
    /** {@code angle [rotation [topRadius [bottomRadius]]]}: bends the picture around a circle. */
    ARC,
    /** {@code [radius [innerRadius [x,y [fromAngle [toAngle]]]]]}: makes rows into rings. */
    POLAR,
    /** Makes rings into rows, with the numbers of Polar. */
    DE_POLAR,
    /** Flattens a cylindrical panorama with that field of view. */
    CYLINDER2_PLANE,
    /** Wraps a flat photo with that field of view on a cylinder. */
    PLANE2_CYLINDER,
    /** {@code A,B,C [D] [x,y]}: a lens whose source radius is r(Ar³ + Br² + Cr + D). */
    BARREL,
    /** A lens whose source radius is r / (Ar³ + Br² + Cr + D). */
    BARREL_INVERSE,
    /** Drags each {@code u,v} to its {@code x,y}, and its surroundings with it. */
    SHEPARDS,
    /** {@code width,height}: resizes through a round filter. */
    RESIZE;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case SCALE_ROTATE_TRANSLATE -> List.of("SRT");
            case BILINEAR_FORWARD -> List.of("Bilinear");
            default -> List.of();
        };
    }
}
