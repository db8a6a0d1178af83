package org.polymagick.value;

import java.util.List;

/** How a source image is combined with the destination that it is placed on. */
public enum Compose implements Keyword {
    /** The source in front of the destination. */
    OVER("SrcOver", "Undefined"),
    /** The source, where the destination is opaque. */
    IN("SrcIn"),
    /** The source, where the destination is transparent. */
    OUT("SrcOut"),
    /** The source in front of the destination, within the destination's shape. */
    ATOP("SrcAtop"),
    /** Each, where the other is transparent. */
    XOR,
    /** The source, and nothing around it. */
    SRC,
    /** The source, with the destination around it. */
    COPY("Replace"),
    /** The destination, unchanged. */
    DST("None", "No"),
    DST_OVER,
    DST_IN,
    DST_OUT,
    DST_ATOP,
    /** Nothing. */
    CLEAR,
    /** The sum of the colours and of the alphas. */
    PLUS,
    /** The source less the destination. */
    MINUS_DST("Minus"),
    /** The destination less the source. */
    MINUS_SRC,
    /** The sum, wrapped around past white. */
    MODULUS_ADD("Add"),
    /** The source less the destination, wrapped around past black. */
    MODULUS_SUBTRACT("Subtract"),
    /** The source divided by the destination. */
    DIVIDE_DST("Divide"),
    /** The destination divided by the source. */
    DIVIDE_SRC,
    MULTIPLY,
    SCREEN,
    DIFFERENCE,
    EXCLUSION,
    DARKEN,
    LIGHTEN,
    /** Whichever whole pixel is darker. */
    DARKEN_INTENSITY,
    /** Whichever whole pixel is lighter. */
    LIGHTEN_INTENSITY,
    OVERLAY,
    HARD_LIGHT,
    SOFT_LIGHT,
    PEGTOP_LIGHT,
    LINEAR_LIGHT,
    VIVID_LIGHT,
    PIN_LIGHT,
    HARD_MIX,
    COLOR_DODGE,
    COLOR_BURN,
    LINEAR_DODGE,
    LINEAR_BURN,
    SOFT_DODGE,
    SOFT_BURN,
    REFLECT,
    FREEZE,
    STAMP,
    INTERPOLATE,
    NEGATE,
    /** The destination, shaded by the source's brightness. */
    BUMPMAP,
    /** The source's hue, with the destination's chroma and brightness. */
    HUE,
    /** The source's chroma, with the destination's hue and brightness. */
    SATURATE,
    /** The source's brightness, with the destination's hue and chroma. */
    LUMINIZE,
    /** The source's hue and chroma, with the destination's brightness. */
    COLORIZE,
    COPY_RED("ReplaceRed"),
    COPY_GREEN("ReplaceGreen"),
    COPY_BLUE("ReplaceBlue"),
    COPY_CYAN,
    COPY_MAGENTA,
    COPY_YELLOW,
    COPY_BLACK,
    /** The source's alpha, or its brightness if it has none, as the destination's alpha. */
    COPY_ALPHA("CopyOpacity", "ReplaceMatte", "MatteReplace"),
    /** Red from the source, and green and blue from the destination. */
    STEREO,
    /** The destination, made transparent where the source has the same colour. */
    CHANGE_MASK,
    /** Over, with each image faded first. Takes {@code source% x destination%}. */
    DISSOLVE,
    /** A weighted sum. Takes {@code source% x destination%}. */
    BLEND,
    /** A * source * destination + B * source + C * destination + D. Takes {@code A,B,C,D}. */
    MATHEMATICS,
    /** The destination, lightened and darkened by the source. Takes {@code brightness% x saturation%}. */
    MODULATE,
    /** The destination, moved towards the source where they differ enough. Takes {@code amount x threshold}. */
    THRESHOLD,
    /** The destination, with each pixel taken from an offset that the source gives. Takes {@code scaleX x scaleY}. */
    DISPLACE,
    /** The same, with offsets from one centre. Takes {@code scaleX x scaleY + centreX + centreY}. */
    DISTORT,
    /** The destination, blurred where the source is light. Takes {@code sigmaX x sigmaY + angle + angle}. */
    BLUR;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> aliases;

    Compose(String... aliases) {
        this.aliases = List.of(aliases);
    }

    @Override
    public List<String> aliases() {
        return aliases;
    }
}
