package org.polymagick.internal.operator.effect;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.ChannelChoice;
import org.polymagick.internal.kernel.convolve.Spin;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.internal.syntax.Numbers;
import org.polymagick.value.Channels;

/** Blurs along circles around the centre, as if the camera had turned. */
@Operator(
        option = {"-rotational-blur geometry", "-radial-blur geometry"},
        aliases = "RadialBlur",
        example = "angle: 10")
public record RotationalBlur(
        @Param("the angle") @Nullable Numbers geometry,

        @Param(value = "degrees of the whole turn", min = -360, max = 360) @Nullable
        Double angle,

        @Param(value = "channels to blur", orElse = "Default")
        Channels channel)
        implements FrameOperator {

    @Override
    public Image apply(Image image) {
        double degrees = Numbers.plain(geometry, 1, "an ANGLE in degrees").get(0, angle, 0);
        if (Math.abs(degrees) > 360) {
            throw new IllegalArgumentException("the angle must lie from -360 to 360 degrees");
        }
        return degrees == 0 ? image : ChannelChoice.only(image, channel, chosen -> Spin.apply(chosen, degrees));
    }
}
