package org.polymagick.internal.operator.housekeeping;

import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Blob;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.kernel.color.IccConversion;
import org.polymagick.internal.operator.FrameOperator;
import org.polymagick.internal.operator.Operator;
import org.polymagick.internal.operator.Param;
import org.polymagick.value.RenderingIntent;

/**
 * Adds, applies or removes an ICC profile or another block of metadata. A new ICC profile converts the pixels from the
 * one that the image has; if it has none, and its channels fit, it only says what they mean. Removing the ICC profile
 * converts to sRGB first, and removing EXIF turns the pixels upright first, so the picture looks the same.
 */
@Operator(
        option = {"-profile name", "+profile name profile="},
        example = "'sRGB.icc'")
public record Profile(
        @Param(
                value =
                        "a file to add; or, with a profile, its kind: icc, exif, xmp, iptc, 8bim, or to remove several a list such as '!icc,*'",
                orElse = "*")
        Blob name,

        @Param("the bytes or the file to add, or '' to remove") @Nullable
        Blob profile,

        @Param("what to do about colours that the new profile lacks; it becomes the image's") @Nullable
        RenderingIntent renderingIntent,

        @Param("whether to map the old profile's black to the new one's; it becomes the image's") @Nullable
        Boolean blackPointCompensation)
        implements FrameOperator {

    private static final String ANY = "*";

    @Override
    public Image apply(Image frame) {
        Image image = frame.with(IccConversion.INTENT, frame.get(IccConversion.INTENT, renderingIntent))
                .with(IccConversion.BLACK_POINT, frame.get(IccConversion.BLACK_POINT, blackPointCompensation));
        if (profile != null) {
            return profile.bytes().length == 0
                    ? Blocks.removed(image, name.name())
                    : Blocks.added(image, name.name().equals(ANY) ? null : name.name(), profile.bytes());
        } else if (name.name().equals(ANY) || Blocks.isKind(name.name())) {
            throw new IllegalArgumentException(
                    "give a file, or with '" + name.name() + "' a profile: its bytes to add it, or '' to remove it");
        }
        return Blocks.added(image, null, name.bytes());
    }
}
