package org.polymagick.value;

import java.util.List;

/** The effect whose strengths Preview shows. */
public enum PreviewType implements Keyword {
    ROTATE,
    SHEAR,
    ROLL,
    HUE,
    SATURATION,
    BRIGHTNESS,
    GAMMA,
    /** More contrast. */
    SPIFF,
    /** Less contrast. */
    DULL,
    /** Few levels of grey. */
    GRAYSCALE,
    QUANTIZE,
    DESPECKLE,
    REDUCE_NOISE,
    /** Each kind of noise. */
    ADD_NOISE,
    SHARPEN,
    BLUR,
    THRESHOLD,
    EDGE_DETECT,
    SPREAD,
    SOLARIZE,
    SHADE,
    RAISE,
    SEGMENT,
    SWIRL,
    IMPLODE,
    WAVE,
    OIL_PAINT,
    CHARCOAL,
    /** The loss at each quality. */
    JPEG;

    @Override
    public String keyword() {
        return this == JPEG ? name() : Keyword.super.keyword();
    }

    @Override
    public List<String> aliases() {
        return this == CHARCOAL ? List.of("CharcoalDrawing") : List.of();
    }
}
