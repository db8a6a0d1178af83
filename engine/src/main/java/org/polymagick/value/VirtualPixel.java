package org.polymagick.value;

import java.util.List;

/** What lies beyond an image's edges, for operators that look there. */
public enum VirtualPixel implements Keyword {
    /** The nearest pixel of the edge. */
    EDGE,
    /** The background colour. */
    BACKGROUND,
    TRANSPARENT,
    BLACK,
    GRAY,
    WHITE,
    /** The image again and again. */
    TILE,
    /** The image again and again, reflected at each edge. */
    MIRROR,
    /** Copies of the image and fields of the background colour, as on a chessboard. */
    CHECKER_TILE,
    /** Copies to the left and right, and the background colour above and below. */
    HORIZONTAL_TILE,
    /** Copies above and below, and the background colour to the left and right. */
    VERTICAL_TILE,
    /** Copies to the left and right, and their edges above and below. */
    HORIZONTAL_TILE_EDGE,
    /** Copies above and below, and their edges to the left and right. */
    VERTICAL_TILE_EDGE,
    /** An ordered pattern of pixels from within 32 of the place. */
    DITHER,
    /** Any pixel of the image. */
    RANDOM;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case EDGE -> List.of("Undefined");
            case BACKGROUND -> List.of("Constant");
            case TRANSPARENT -> List.of("None");
            case GRAY -> List.of("Grey");
            case WHITE -> List.of("Mask");
            default -> List.of();
        };
    }
}
