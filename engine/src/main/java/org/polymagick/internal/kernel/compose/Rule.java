package org.polymagick.internal.kernel.compose;

import org.polymagick.internal.image.Image;
import org.polymagick.value.Compose;

/** A compose operator. One that takes arguments is made by closing a {@link Blend} over them. */
public record Rule(Blend blend, Cut cut) {
    /** Where an operator can make an opaque destination transparent. */
    public enum Cut {
        NOWHERE,
        /** Where the source is transparent. */
        WITH_SOURCE,
        /** Anywhere under the source. */
        INSIDE,
        /** Anywhere under the source, and all around it. */
        EVERYWHERE
    }

    /** The rule of that operator, for a destination that {@link Compositor} has matched with its source. */
    static Rule of(Compose compose, Image destination) {
        return switch (compose) {
            case OVER -> new Rule(new PorterDuff(1, 0, 1, -1), Cut.NOWHERE);
            case IN -> new Rule(new PorterDuff(0, 1, 0, 0), Cut.EVERYWHERE);
            case OUT -> new Rule(new PorterDuff(1, -1, 0, 0), Cut.EVERYWHERE);
            case ATOP -> new Rule(new PorterDuff(0, 1, 1, -1), Cut.NOWHERE);
            case XOR -> new Rule(new PorterDuff(1, -1, 1, -1), Cut.INSIDE);
            case DST_OVER -> new Rule(new PorterDuff(1, -1, 1, 0), Cut.NOWHERE);
            case DST_IN -> new Rule(new PorterDuff(0, 0, 0, 1), Cut.EVERYWHERE);
            case DST_OUT -> new Rule(new PorterDuff(0, 0, 1, -1), Cut.INSIDE);
            case DST_ATOP -> new Rule(new PorterDuff(1, -1, 0, 1), Cut.EVERYWHERE);
            case CLEAR -> new Rule(new PorterDuff(0, 0, 0, 0), Cut.EVERYWHERE);
            case PLUS -> new Rule(new PorterDuff(1, 0, 1, 0), Cut.NOWHERE);
            case DST -> new Rule((source, result) -> {}, Cut.NOWHERE);
            case SRC -> new Rule(ChannelCopy.ALL, Cut.EVERYWHERE);
            case COPY -> new Rule(ChannelCopy.ALL, Cut.WITH_SOURCE);
            case COPY_ALPHA -> new Rule(ChannelCopy.of(destination.shape().colors()), Cut.EVERYWHERE);
            case COPY_RED, COPY_GREEN, COPY_BLUE, COPY_CYAN, COPY_MAGENTA, COPY_YELLOW, COPY_BLACK, STEREO ->
                new Rule(ChannelCopy.of(ChannelCopy.colorOf(compose)), Cut.NOWHERE);
            case HUE, SATURATE, LUMINIZE, COLORIZE -> new Rule(new HueBlend(compose), Cut.NOWHERE);
            case BUMPMAP -> new Rule(PixelBlends::bumpmap, Cut.NOWHERE);
            case DARKEN_INTENSITY -> new Rule(PixelBlends.byIntensity(false), Cut.WITH_SOURCE);
            case LIGHTEN_INTENSITY -> new Rule(PixelBlends.byIntensity(true), Cut.WITH_SOURCE);
            case CHANGE_MASK -> new Rule(PixelBlends.changeMask(destination), Cut.EVERYWHERE);
            case DISSOLVE -> new Rule(TunedBlends.dissolve(destination), Cut.NOWHERE);
            case BLEND -> new Rule(TunedBlends.blend(destination), Cut.NOWHERE);
            case MATHEMATICS -> new Rule(TunedBlends.mathematics(destination), Cut.NOWHERE);
            case MODULATE -> new Rule(TunedBlends.modulate(destination), Cut.NOWHERE);
            case THRESHOLD -> new Rule(TunedBlends.threshold(destination), Cut.NOWHERE);
            default -> new Rule(new SeparableBlend(BlendModes.of(compose)), Cut.NOWHERE);
        };
    }
}
