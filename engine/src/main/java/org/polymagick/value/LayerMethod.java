package org.polymagick.value;

import java.util.List;

/** What Layers does with a list of frames. */
public enum LayerMethod implements Keyword {
    /** Makes each frame show all that a viewer sees during it. */
    COALESCE,
    /** Cuts each frame down to the pixels that changed. */
    COMPARE_ANY,
    /** Cuts each frame down to the pixels that became transparent. */
    COMPARE_CLEAR,
    /** Cuts each frame down to the pixels that gained or changed colour. */
    COMPARE_OVERLAY,
    /** Gives the canvas as each frame's disposal leaves it. */
    DISPOSE,
    /** As {@link #OPTIMIZE_FRAME}, and makes unchanged pixels transparent where that packs better. */
    OPTIMIZE,
    /** Finds the smallest rectangles, and the disposals, that play the same animation. */
    OPTIMIZE_FRAME,
    /** The same, and may add frames without a delay that only clear pixels. */
    OPTIMIZE_PLUS,
    /** Makes transparent the pixels that the canvas already shows. */
    OPTIMIZE_TRANSPARENCY,
    /** Joins each run of equal frames into one that shows as long. */
    REMOVE_DUPS,
    /** Drops the frames that have no delay. */
    REMOVE_ZERO,
    /** Lays the frames of one list on those of another. */
    COMPOSITE,
    /** Lays all frames on the smallest canvas that holds them. */
    MERGE,
    /** Lays all frames on the first one's canvas. */
    FLATTEN,
    /** Lays all frames on the first one's canvas, grown rightwards and downwards to hold them. */
    MOSAIC,
    /** Fits the canvas to the frames, and changes no pixel. */
    TRIM_BOUNDS;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case OPTIMIZE_FRAME -> List.of("OptimizeImage");
            case OPTIMIZE_TRANSPARENCY -> List.of("OptimizeTrans");
            default -> List.of();
        };
    }
}
