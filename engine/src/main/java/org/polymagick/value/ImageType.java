package org.polymagick.value;

import java.util.List;

/** The channels that an image has, and whether its colours come from a palette. */
public enum ImageType implements Keyword {
    /** Black and white. */
    BILEVEL,
    /** Grey. */
    GRAYSCALE,
    /** Grey and alpha. */
    GRAYSCALE_ALPHA,
    /** At most 256 opaque colours. */
    PALETTE,
    /** At most 256 colours of any alpha. */
    PALETTE_ALPHA,
    /** At most 256 colours, each opaque or transparent. */
    PALETTE_BILEVEL_ALPHA,
    /** Three colour channels. */
    TRUE_COLOR,
    /** Three colour channels and alpha. */
    TRUE_COLOR_ALPHA,
    /** CMYK. */
    COLOR_SEPARATION,
    /** CMYK and alpha. */
    COLOR_SEPARATION_ALPHA,
    /** Whichever is smallest in the file, which is what encoders choose by themselves. */
    OPTIMIZE;

    @Override
    public List<String> aliases() {
        return this == OPTIMIZE
                ? List.of("Undefined")
                : hasAlpha() ? List.of(keyword().replace("Alpha", "Matte")) : List.of();
    }

    /** Whether it has an alpha channel. */
    public boolean hasAlpha() {
        return name().endsWith("_ALPHA");
    }
}
