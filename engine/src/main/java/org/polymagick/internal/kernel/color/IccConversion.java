package org.polymagick.internal.kernel.color;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Intensity;
import org.polymagick.value.RenderingIntent;

/** Applies ICC profiles. Dropping one that is sRGB does not load the JDK's colour engine. */
public final class IccConversion {
    /** What a conversion between ICC profiles does about colours that the target lacks. */
    @Attribute({"rendering-intent", "intent"})
    public static final Key<RenderingIntent> INTENT = Key.setting(RenderingIntent.PERCEPTUAL);

    /** Whether a conversion between ICC profiles maps the black of one to the black of the other. */
    @Attribute("black-point-compensation")
    public static final Key<Boolean> BLACK_POINT = Key.setting(false);

    private IccConversion() {}

    /**
     * The image without a profile, looking as it did with one: in sRGB, or in grey with its tones. One that is unusable
     * is dropped with a warning.
     */
    public static Image toSrgb(Image image) {
        Image bare = image.withProfile(Profiles.ICC, null);
        try {
            IccProfile own = describing(image);
            if (own == null || own.isSrgb()) {
                return image.profile(Profiles.ICC) == null ? image : bare;
            }
            Image rgb = transform(image, own, IccTransform.srgb()).apply(bare);
            return own.space() == Colorspace.GRAY
                    ? Intensities.reduced(rgb, Intensity.REC709_LUMA, Colorspace.GRAY)
                    : rgb;
        } catch (IllegalArgumentException e) {
            ignore(e);
            return bare;
        }
    }

    /**
     * The image with that profile. Its pixels are converted from the profile that it has, or else from sRGB if their
     * channels do not fit. Throws {@link IllegalArgumentException} if the new profile is unusable.
     */
    public static Image withProfile(Image image, byte[] profile) {
        if (image.get(INTENT) == RenderingIntent.ABSOLUTE && image.get(BLACK_POINT)) {
            throw new IllegalArgumentException(
                    "the Absolute intent keeps black as it is, so it has no black point compensation");
        }
        try {
            IccProfile target = new IccProfile(profile);
            IccProfile own = usable(image);
            Image bare = image.withProfile(Profiles.ICC, null);
            Image converted;
            if (own == null
                    ? image.colorspace() == target.space()
                    : Arrays.equals(profile, image.profile(Profiles.ICC))) {
                // Nothing is converted now, but a profile that cannot be applied must not get into a file.
                IccTransform.check(target);
                converted = bare;
            } else if (own == null) {
                converted = transform(image, IccTransform.srgb(), target).apply(Layouts.inSpace(bare, Colorspace.SRGB));
            } else {
                converted = transform(image, own, target).apply(bare);
            }
            return converted.withProfile(Profiles.ICC, profile);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the ICC profile cannot be used: " + e.getMessage(), e);
        }
    }

    private static IccTransform transform(Image image, IccProfile from, IccProfile to) {
        return new IccTransform(from, to, image.get(INTENT), image.get(BLACK_POINT));
    }

    /** The image's profile, if it has one for its samples that the engine accepts. */
    private static @Nullable IccProfile usable(Image image) {
        try {
            IccProfile own = describing(image);
            if (own != null) {
                IccTransform.check(own);
            }
            return own;
        } catch (IllegalArgumentException e) {
            ignore(e);
            return null;
        }
    }

    private static @Nullable IccProfile describing(Image image) {
        byte[] bytes = image.profile(Profiles.ICC);
        if (bytes == null) {
            return null;
        }
        IccProfile profile = new IccProfile(bytes);
        Colorspace space = image.colorspace();
        if (profile.space() == space) {
            return profile;
        } else if (space == Colorspace.SRGB || space == Colorspace.CMYK) {
            throw new IllegalArgumentException(
                    "it is for " + profile.space().channels() + " channels, not " + space.channels());
        }
        // Programs often leave an RGB profile on a picture that they have made grey or Lab.
        return null;
    }

    private static void ignore(IllegalArgumentException problem) {
        Fault.CORRUPT.warn("the embedded ICC profile was ignored: " + problem.getMessage());
    }
}
