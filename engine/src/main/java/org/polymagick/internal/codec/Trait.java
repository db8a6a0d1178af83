package org.polymagick.internal.codec;

/** What a format can hold. Before an encoder sees an image, whatever it cannot hold is folded into the pixels. */
public enum Trait {
    /** Without it, images are flattened on their background colour. */
    ALPHA,
    /** Without it, images arrive as grey or sRGB. */
    CMYK,
    /** Samples of any colour space, and values outside the range. Without it, they arrive converted and clamped. */
    ANY_SAMPLES,
    /** Without it, images are converted to sRGB from their ICC profile. */
    ICC,
    /** Without it, images are turned upright. */
    ORIENTATION,
    /** Without it, each frame goes to a file of its own. */
    FRAMES,
    /** A file need not start with the magic, so its extension is enough to have it tried. */
    LOOSE_MAGIC,
    /** The codec is a {@link Sniffer}, which is asked about files that match its magic, or no format's. */
    SNIFFED,
    /** Its files are also another format's, and are read as this one only if named so and known to its {@link Sniffer}. */
    VARIANT,
    /**
     * It takes any words. Its prefix wins over what a file looks like, and a generator gets all that follows the colon,
     * brackets included, with its {@code %} escapes replaced.
     */
    TEXT,
    /** An outside program does the work. */
    DELEGATED,
    /** It reaches the user's screen, so it is in none of the policy's groups, and no drawing or list may name it. */
    SCREEN,
    /** Bare samples with no header. They are written as stored: not turned, and not converted from their profile. */
    RAW,
    /** A lower quality gives a smaller file. */
    LOSSY
}
