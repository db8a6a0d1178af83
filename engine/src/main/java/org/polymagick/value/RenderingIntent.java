package org.polymagick.value;

import java.util.List;

/** What a conversion between ICC profiles does about colours that the target lacks. */
public enum RenderingIntent implements Keyword {
    /** Shrinks the whole gamut to fit, as suits photographs. */
    PERCEPTUAL,
    /** Keeps each colour relative to the white of the medium, and clips those outside. */
    RELATIVE,
    /** Keeps colours vivid, as suits charts. */
    SATURATION,
    /** Keeps each colour as measured, the white of the paper included. */
    ABSOLUTE;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case PERCEPTUAL -> List.of("Undefined");
            case RELATIVE -> List.of("RelativeColorimetric");
            case ABSOLUTE -> List.of("AbsoluteColorimetric");
            case SATURATION -> List.of();
        };
    }
}
