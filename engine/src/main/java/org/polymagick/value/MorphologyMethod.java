package org.polymagick.value;

import java.util.List;

/** What Morphology does with its kernel. White is the foreground. */
public enum MorphologyMethod implements Keyword {
    /** The weighted sum, so that a lone bright pixel turns into the kernel. */
    CONVOLVE,
    /** The weighted sum, so that a patch that looks like the kernel gives a peak. */
    CORRELATE,
    /** The least of the neighbours. */
    ERODE,
    /** The greatest of the neighbours. */
    DILATE,
    /** Erode, then Dilate: removes bright parts that the kernel does not fit in. */
    OPEN,
    /** Dilate, then Erode: fills dark parts that the kernel does not fit in. */
    CLOSE,
    /** Open, then Close. */
    SMOOTH,
    /** The whole pixel of the darkest neighbour, so that no new colour arises. */
    ERODE_INTENSITY,
    /** The whole pixel of the brightest neighbour. */
    DILATE_INTENSITY,
    /** Open, with whole pixels. */
    OPEN_INTENSITY,
    /** Close, with whole pixels. */
    CLOSE_INTENSITY,
    /** What Erode takes away. */
    EDGE_IN,
    /** What Dilate adds. */
    EDGE_OUT,
    /** The difference of Dilate and Erode. */
    EDGE,
    /** What Open takes away. */
    TOP_HAT,
    /** What Close adds. */
    BOTTOM_HAT,
    /** By how much all the neighbours under the kernel's ones are brighter than all those under its zeros. */
    HIT_AND_MISS,
    /** The picture less HitAndMiss. */
    THINNING,
    /** The picture plus HitAndMiss. */
    THICKEN,
    /** The distance to the nearest black pixel, in the kernel's levels. */
    DISTANCE,
    /** The same, but reaching only one kernel further with each iteration. */
    ITERATIVE_DISTANCE,
    /** The colour of the nearest opaque pixel. The result has no alpha. */
    VORONOI;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case ERODE_INTENSITY -> List.of("ErodeI");
            case DILATE_INTENSITY -> List.of("DilateI");
            case OPEN_INTENSITY -> List.of("OpenI");
            case CLOSE_INTENSITY -> List.of("CloseI");
            case HIT_AND_MISS -> List.of("HitNMiss", "Hmt");
            default -> List.of();
        };
    }
}
