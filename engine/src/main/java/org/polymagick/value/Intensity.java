package org.polymagick.value;

import java.util.List;

/** How red, green and blue come to one grey level. */
public enum Intensity implements Keyword {
    /** Weighted as in HDTV and sRGB. */
    REC709_LUMA,
    /** The same weights in linear light. */
    REC709_LUMINANCE,
    /** Weighted as in JPEG and older television. */
    REC601_LUMA,
    /** The same weights in linear light. */
    REC601_LUMINANCE,
    /** Their mean. */
    AVERAGE,
    /** The greatest. */
    BRIGHTNESS,
    /** Midway between the least and the greatest. */
    LIGHTNESS,
    /** The mean of their squares. */
    MS,
    /** The root of the mean of their squares. */
    RMS;

    @Override
    public String keyword() {
        return this == MS || this == RMS ? name() : Keyword.super.keyword();
    }

    @Override
    public List<String> aliases() {
        return switch (this) {
            case REC709_LUMA -> List.of("Undefined");
            case AVERAGE -> List.of("Mean");
            default -> List.of();
        };
    }
}
