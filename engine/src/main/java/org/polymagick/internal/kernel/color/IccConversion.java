package org.polymagick.internal.kernel.color;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.job.Fault;
import org.polymagick.value.Colorspace;

/** Applies an image's embedded ICC profile. The JDK's colour engine is loaded only for a profile that is not sRGB. */
public final class IccConversion {
    private static final int HEADER_BYTES = 132;

    /** The X of sRGB's red, green and blue under D50, by which its many profiles are recognised. */
    private static final double[] SRGB_PRIMARIES = {0.4361, 0.3851, 0.1431};

    private IccConversion() {}

    /** The image in sRGB without a profile, looking as it did with one. One that is unusable is dropped with a warning. */
    public static Image toSrgb(Image image) {
        byte[] profile = image.profile(Profiles.ICC);
        if (profile == null) {
            return image;
        }
        Image bare = image.withProfile(Profiles.ICC, null);
        // A grey profile holds only a tone curve, and viewers show grey the same with or without it.
        if ((image.colorspace() != Colorspace.SRGB && image.colorspace() != Colorspace.CMYK)
                || (image.shape().colors() == 3 && isSrgb(profile))) {
            return bare;
        }
        try {
            IccTransform transform = new IccTransform(profile, image.shape().colors());
            return Layouts.converted(bare, Colorspace.SRGB, transform::apply);
        } catch (IllegalArgumentException e) {
            Fault.CORRUPT.warn("the embedded ICC profile was ignored: " + e.getMessage());
            return bare;
        }
    }

    private static boolean isSrgb(byte[] profile) {
        ByteBuffer icc = ByteBuffer.wrap(profile);
        for (int i = 0; i < 3; i++) {
            int at = tagData(icc, "rgb".charAt(i) + "XYZ");
            if (at < 0 || Math.abs(icc.getInt(at + 8) / 65536.0 - SRGB_PRIMARIES[i]) > 0.001) {
                return false;
            }
        }
        // Linear and plain-gamma profiles share the primaries; they state their curve in at most one number.
        int curve = tagData(icc, "rTRC");
        return curve >= 0 && (profile[curve] == 'p' ? icc.getShort(curve + 8) >= 3 : icc.getInt(curve + 8) > 2);
    }

    /** Where the data of a tag starts (ICC.1, section 7.3), or -1. */
    private static int tagData(ByteBuffer icc, String name) {
        int signature =
                ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        int count = icc.limit() < HEADER_BYTES
                ? 0
                : Math.min(icc.getInt(HEADER_BYTES - 4), (icc.limit() - HEADER_BYTES) / 12);
        for (int i = 0; i < count; i++) {
            int data = icc.getInt(HEADER_BYTES + 12 * i + 4);
            if (icc.getInt(HEADER_BYTES + 12 * i) == signature && data >= 0 && data <= icc.limit() - 12) {
                return data;
            }
        }
        return -1;
    }
}
