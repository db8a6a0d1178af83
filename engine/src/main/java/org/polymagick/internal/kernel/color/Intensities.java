package org.polymagick.internal.kernel.color;

import org.polymagick.internal.image.Attribute;
import org.polymagick.internal.image.Image;
import org.polymagick.internal.image.Key;
import org.polymagick.internal.image.Profiles;
import org.polymagick.internal.kernel.space.LumaWeights;
import org.polymagick.internal.kernel.space.SampledCurve;
import org.polymagick.internal.kernel.space.Transfer;
import org.polymagick.internal.pixel.Pixels;
import org.polymagick.value.Colorspace;
import org.polymagick.value.Intensity;

/** Reduces colours to one grey level. */
public final class Intensities {
    /** How a colour comes to one grey level. */
    @Attribute("intensity")
    public static final Key<Intensity> METHOD = Key.setting(Intensity.REC709_LUMA);

    private static final LumaWeights EVEN = new LumaWeights(1f / 3, 1f / 3, 1f / 3);

    private Intensities() {}

    private static boolean isLinear(Intensity method) {
        return method == Intensity.REC709_LUMINANCE || method == Intensity.REC601_LUMINANCE;
    }

    /** The picture in grey, with its alpha. A luminance is {@code LinearGray}. */
    public static Image gray(Image image, Intensity method) {
        Colorspace space = isLinear(method) ? Colorspace.LINEAR_GRAY : Colorspace.GRAY;
        if (image.shape().colors() == 1 && method != Intensity.MS) {
            return Layouts.inSpace(image, space);
        }
        return reduced(Layouts.inSpace(IccConversion.toSrgb(image), Colorspace.SRGB), method, space);
    }

    /** The intensity of each pixel by the image's own method, as one channel. Any profile is left aside. */
    public static Pixels of(Image image) {
        Image bare = Layouts.withoutAlpha(image.withProfile(Profiles.ICC, null));
        return bare.shape().colors() == 1
                ? bare.pixels()
                : gray(bare, image.get(METHOD)).pixels();
    }

    /** As {@link #of}, but taking the first three channels for red, green and blue whatever they are. */
    public static Pixels ofSamples(Image image) {
        Image opaque = Layouts.withoutAlpha(image);
        return opaque.shape().colors() == 1
                ? opaque.pixels()
                : reduced(opaque, image.get(METHOD), Colorspace.GRAY).pixels();
    }

    static Image reduced(Image rgb, Intensity method, Colorspace space) {
        return Layouts.converted(rgb, space, (from, to) -> row(method, from, to[0], rgb.width()));
    }

    /** The intensities of the first {@code count} pixels of a row that starts with red, green and blue. {@code out} may be one of them. */
    public static void row(Intensity method, float[][] rgb, float[] out, int count) {
        float[] r = rgb[0];
        float[] g = rgb[1];
        float[] b = rgb[2];
        switch (method) {
            case BRIGHTNESS -> greatest(r, g, b, out, count);
            case LIGHTNESS -> midway(r, g, b, out, count);
            case MS -> meanSquare(r, g, b, out, count);
            case RMS -> {
                meanSquare(r, g, b, out, count);
                root(out, count);
            }
            case AVERAGE -> weigh(method, rgb, EVEN, out, count);
            case REC601_LUMA, REC601_LUMINANCE -> weigh(method, rgb, LumaWeights.REC601, out, count);
            case REC709_LUMA, REC709_LUMINANCE -> weigh(method, rgb, LumaWeights.REC709, out, count);
        }
    }

    private static void weigh(Intensity method, float[][] rgb, LumaWeights weights, float[] out, int count) {
        float red = weights.red();
        float green = weights.green();
        float blue = weights.blue();
        float[] r = rgb[0];
        float[] g = rgb[1];
        float[] b = rgb[2];
        if (isLinear(method)) {
            SampledCurve light = Transfer.LINEAR.there();
            for (int x = 0; x < count; x++) {
                out[x] = red * light.at(r[x]) + green * light.at(g[x]) + blue * light.at(b[x]);
            }
        } else {
            for (int x = 0; x < count; x++) {
                out[x] = red * r[x] + green * g[x] + blue * b[x];
            }
        }
    }

    private static void greatest(float[] r, float[] g, float[] b, float[] out, int count) {
        for (int x = 0; x < count; x++) {
            out[x] = Math.max(r[x], Math.max(g[x], b[x]));
        }
    }

    private static void midway(float[] r, float[] g, float[] b, float[] out, int count) {
        for (int x = 0; x < count; x++) {
            out[x] = (Math.max(r[x], Math.max(g[x], b[x])) + Math.min(r[x], Math.min(g[x], b[x]))) / 2;
        }
    }

    private static void meanSquare(float[] r, float[] g, float[] b, float[] out, int count) {
        for (int x = 0; x < count; x++) {
            out[x] = (r[x] * r[x] + g[x] * g[x] + b[x] * b[x]) * (1f / 3);
        }
    }

    private static void root(float[] samples, int count) {
        for (int x = 0; x < count; x++) {
            samples[x] = (float) Math.sqrt(samples[x]);
        }
    }
}
