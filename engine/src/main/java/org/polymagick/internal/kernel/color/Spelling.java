package org.polymagick.internal.kernel.color;

import java.util.Locale;
import java.util.StringJoiner;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.pixel.Samples;
import org.polymagick.internal.text.Decimals;
import org.polymagick.value.Colorspace;

/** A pixel's colour as ImageMagick's listings give it, where scripts look for it. */
public final class Spelling {
    private Spelling() {}

    /** As in srgb, graya or cmyk. */
    public static String space(Image image) {
        return image.colorspace().keyword().toLowerCase(Locale.ROOT) + (image.hasAlpha() ? "a" : "");
    }

    /** An sRGB colour's name if it has one, or else a form such as {@code srgba(18,52,86,0.5)}, in bytes or in percent. */
    public static String of(float[] pixel, Image image, boolean bytes) {
        String name = image.colorspace() == Colorspace.SRGB
                ? Paint.color(pixel, image).toString()
                : "";
        if (!name.isEmpty() && name.chars().allMatch(Character::isLetterOrDigit)) {
            return name;
        }
        StringJoiner text = new StringJoiner(",", space(image) + "(", ")");
        for (int c = 0; c < image.shape().colors(); c++) {
            text.add(bytes ? Integer.toString(Samples.toByte(pixel[c])) : Decimals.brief(100.0 * pixel[c]) + "%");
        }
        return (image.hasAlpha() ? text.add(Decimals.brief(pixel[pixel.length - 1])) : text).toString();
    }
}
