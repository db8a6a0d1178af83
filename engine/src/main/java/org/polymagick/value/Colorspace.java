package org.polymagick.value;

import java.util.List;

/**
 * What an image's colour channels mean. Every channel is held from 0 to 1, scaled as in ImageMagick: a hue is a share of
 * a turn, and a signed channel has its zero at one half.
 */
public enum Colorspace implements Keyword {
    /** Red, green and blue as screens and files hold them. */
    SRGB("sRGB", "Transparent"),
    /** Grey with sRGB's tone curve. */
    GRAY("Gray", "Grey", "Rec709Luma"),
    /** Cyan, magenta, yellow and black ink. */
    CMYK("CMYK"),
    /** sRGB's primaries in linear light. */
    RGB("RGB", "LinearRGB", "scRGB"),
    /** Grey in linear light. */
    LINEAR_GRAY("LinearGray", "LinearGrey"),
    /** Grey by the weights of Rec. 601. An image that is converted to it is {@link #GRAY}. */
    REC601_LUMA("Rec601Luma"),
    /** Adobe RGB (1998). */
    ADOBE98("Adobe98"),
    /** Apple's Display P3. */
    DISPLAY_P3("DisplayP3"),
    /** ProPhoto RGB. */
    PRO_PHOTO("ProPhoto"),
    /** The complements of red, green and blue. */
    CMY("CMY"),
    /** Cineon printing density, with black at 95 and white at 685 of 1024. */
    LOG("Log"),
    /** Hue, chroma and Rec. 601 luma. */
    HCL("HCL"),
    /** As {@link #HCL}, but a colour that sRGB lacks loses chroma instead of being clipped. */
    HCLP("HCLp"),
    /** Hue, saturation and brightness, which is the greatest of red, green and blue. */
    HSB("HSB"),
    /** Hue, saturation and intensity, which is their mean. */
    HSI("HSI"),
    /** Hue, saturation and lightness, which is midway between their least and greatest. */
    HSL("HSL"),
    /** The same as {@link #HSB}. */
    HSV("HSV"),
    /** Hue, whiteness and blackness. */
    HWB("HWB"),
    /** CIE 1931 tristimulus values under D65. */
    XYZ("XYZ"),
    /** CIE chromaticity and luminance. */
    XYY("xyY"),
    /** The cone responses of CAT02. */
    LMS("LMS", "CAT02LMS"),
    /** CIE L*a*b* under D65. */
    LAB("Lab", "CIELab"),
    /** {@link #LAB} as lightness, chroma and hue. */
    LCHAB("LCHab", "LCH"),
    /** CIE L*u*v* under D65. */
    LUV("Luv"),
    /** {@link #LUV} as lightness, chroma and hue. */
    LCHUV("LCHuv"),
    /** Ottosson's perceptual space. */
    OKLAB("Oklab"),
    /** {@link #OKLAB} as lightness, chroma and hue. */
    OKLCH("Oklch"),
    /** Safdar's perceptual space, with white at one candela per square metre. */
    JZAZBZ("Jzazbz"),
    /** Ohta's three uncorrelated axes. */
    OHTA("OHTA"),
    /** Luma and colour differences as in JPEG. */
    YCBCR("YCbCr"),
    /** The same as {@link #YCBCR}. */
    REC601_YCBCR("Rec601YCbCr"),
    /** Luma and colour differences as in HDTV, over the full range. */
    REC709_YCBCR("Rec709YCbCr"),
    /** ImageMagick's form of Kodak's PhotoYCC. */
    YCC("YCC"),
    /** Luma and colour differences as in SECAM. */
    YDBDR("YDbDr"),
    /** Luma and colour differences as in NTSC. */
    YIQ("YIQ"),
    /** The same as {@link #YCBCR}. */
    YPBPR("YPbPr"),
    /** Luma and colour differences as in PAL. */
    YUV("YUV");

    private final String keyword;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
    private final List<String> aliases;

    Colorspace(String keyword, String... aliases) {
        this.keyword = keyword;
        this.aliases = List.of(aliases);
    }

    @Override
    public String keyword() {
        return keyword;
    }

    @Override
    public List<String> aliases() {
        return aliases;
    }

    /** The number of colour channels, without alpha. */
    public int channels() {
        return switch (this) {
            case GRAY, LINEAR_GRAY, REC601_LUMA -> 1;
            case CMYK -> 4;
            default -> 3;
        };
    }
}
