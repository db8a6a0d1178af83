package org.polymagick.value;

import java.util.List;

/** Something to do to an image's alpha channel. */
public enum AlphaChange implements Keyword {
    /** Adds an opaque channel if there is none. */
    SET,
    /** As {@link #SET}, but brings back what {@link #DEACTIVATE} has just put aside. */
    ACTIVATE,
    /** Drops the channel, so that hidden colours show. */
    OFF,
    /** As {@link #OFF}, but puts the channel aside until the pixels next change. */
    DEACTIVATE,
    /** Drops the channel if every pixel is opaque. */
    OFF_IF_OPAQUE,
    /** Makes every pixel opaque. */
    OPAQUE,
    /** Makes every pixel transparent, and keeps its colour. */
    TRANSPARENT,
    /** Makes a grey picture of the channel. */
    EXTRACT,
    /** Takes each pixel's intensity for its alpha. */
    COPY,
    /** As {@link #COPY}, and paints every pixel in the background colour. */
    SHAPE,
    /** Lays the picture over the background colour. */
    REMOVE,
    /** Gives the pixels that are fully transparent the background colour. */
    BACKGROUND,
    /** Multiplies the colours by alpha. */
    ASSOCIATE,
    /** Divides the colours by alpha, and then does as {@link #DEACTIVATE}. */
    DISASSOCIATE;

    @Override
    public List<String> aliases() {
        return switch (this) {
            case ACTIVATE -> List.of("On", "True", "Yes", "1");
            case OFF -> List.of("False", "No", "0");
            case REMOVE -> List.of("Flatten");
            default -> List.of();
        };
    }
}
