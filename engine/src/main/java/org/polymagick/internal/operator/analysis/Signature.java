package org.polymagick.internal.operator.analysis;

import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.statistics.Digest;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;

/** Computes the SHA-256 of each frame's samples now, so that {@code Get('signature')} answers at once. */
@Operator
public record Signature() implements FrameOperator {
    @Override
    public Image apply(Image image) {
        Digest.of(image.pixels());
        return image;
    }
}
