package org.polymagick.internal.operator;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.tone.Curve;
import org.polymagick.internal.kernel.tone.Tone;
import org.polymagick.value.Channels;

/**
 * An operator that is one {@link Curve} for every sample. It is run through look-up tables, and fuses with its
 * neighbours. One whose curve depends on the image or the channel calls {@link Tone} itself.
 */
public interface PointOperator extends FrameOperator, Curve {
    /** The channels to change, by default the colours. A parameter of this name takes its place. */
    default Channels channel() {
        return Channels.DEFAULT;
    }

    @Override
    default Image apply(Image image) {
        return Tone.apply(image, channel(), this);
    }
}
