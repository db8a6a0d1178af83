package org.polymagick.internal.kernel.space;

import static org.polymagick.internal.kernel.space.LumaWeights.REC601;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.polymagick.value.Colorspace;

/** The way from sRGB to each space of three channels. Each is put together when it is first asked for. */
public final class Conversions {

    private static final Mixing TO_XYZ = Mixing.of(
            0.4124564, 0.3575761, 0.1804375, 0.2126729, 0.7151522, 0.0721750, 0.0193339, 0.1191920, 0.9503041);

    private static final Map<Colorspace, Conversion> MADE = new ConcurrentHashMap<>();

    private Conversions() {}

    /** Forward is from sRGB to that space. */
    public static Conversion to(Colorspace space) {
        return MADE.computeIfAbsent(space, Conversions::make);
    }

    private static Conversion make(Colorspace space) {
        return switch (space) {
            case SRGB -> Mixing.scaling(1, 1, 1);
            case CMY -> Mixing.scaling(-1, -1, -1).plus(1, 1, 1);
            case RGB -> Transfer.LINEAR;
            case LOG -> linear(cineon());
            case ADOBE98 ->
                linear(Mixing.of(0.715126, 0.284874, 0, 0, 1, 0, 0, 0.041162, 0.958838))
                        .then(Transfer.root(563.0 / 256));
            case DISPLAY_P3 ->
                linear(Mixing.of(0.822462, 0.177538, 0, 0.033194, 0.966806, 0, 0.017083, 0.072397, 0.910520))
                        .then(Transfer.LINEAR.reversed());
            case PRO_PHOTO -> linear(proPhoto());
            case HCL -> Hexcone.INSTANCE.then(HueModel.HCL);
            case HCLP -> Hexcone.INSTANCE.then(HueModel.HCLP);
            case HSB, HSV -> Hexcone.INSTANCE.then(HueModel.HSB);
            case HSL -> Hexcone.INSTANCE.then(HueModel.HSL);
            case HWB -> Hexcone.INSTANCE.then(HueModel.HWB);
            case HSI -> new Hsi();
            case XYZ -> linear(TO_XYZ);
            case XYY -> linear(TO_XYZ).then(new Cie.Chromaticity());
            case LMS ->
                linear(TO_XYZ.into(
                        Mixing.of(0.7328, 0.4296, -0.1624, -0.7036, 1.6975, 0.0061, 0.0030, 0.0136, 0.9834)));
            case LAB -> lab(0.5);
            case LCHAB -> lab(0).then(new Polar(0.5f));
            // u* runs from -134 to 220, and v* from -140 to 122.
            case LUV -> luv().then(Mixing.scaling(1, 255.0 / 354, 255.0 / 262).plus(0, 134.0 / 354, 140.0 / 262));
            case LCHUV -> luv().then(new Polar(0.5f));
            case OKLAB -> oklab(0.5);
            case OKLCH -> oklab(0).then(new Polar(0));
            case JZAZBZ -> linear(Jzazbz.through(TO_XYZ));
            case OHTA ->
                Mixing.of(1.0 / 3, 1.0 / 3, 1.0 / 3, 0.5, 0, -0.5, -0.25, 0.5, -0.25)
                        .centred();
            case YCBCR, REC601_YCBCR, YPBPR ->
                video(-0.168736, -0.331264, 0.5, -0.418688).centred();
            case YDBDR -> video(-0.450, -0.883, -1.333, 1.116).centred();
            case YIQ -> video(0.595716, -0.274453, 0.211456, -0.522591).centred();
            case YUV -> video(-0.147, -0.289, 0.615, -0.515).centred();
            case YCC ->
                video(-REC601.red(), -REC601.green(), 1 - REC601.red(), -REC601.green())
                        .into(Mixing.scaling(1.099, 1.099, 1.099))
                        .plus(0, 156.0 / 255, 137.0 / 255);
            case REC709_YCBCR ->
                Mixing.of(0.212656, 0.715158, 0.072186, -0.114572, -0.385428, 0.5, 0.5, -0.454153, -0.045847)
                        .centred();
            case GRAY, LINEAR_GRAY, REC601_LUMA, CMYK ->
                throw new IllegalStateException(space + " is not of three channels");
        };
    }

    private static Conversion linear(Conversion next) {
        return Transfer.LINEAR.then(next);
    }

    /** Rec. 601 luma and two colour differences. Blue's weight in each is what makes it 0 for grey. */
    private static Mixing video(double red1, double green1, double red2, double green2) {
        return Mixing.of(
                REC601.red(),
                REC601.green(),
                REC601.blue(),
                red1,
                green1,
                -red1 - green1,
                red2,
                green2,
                -red2 - green2);
    }

    private static Conversion lab(double zero) {
        return linear(TO_XYZ.into(Cie.RELATIVE_TO_WHITE)).then(Cie.lab(zero));
    }

    private static Conversion luv() {
        return linear(TO_XYZ).then(new Cie.Luv());
    }

    private static Conversion oklab(double zero) {
        Mixing cones = Mixing.of(
                0.41222147,
                0.53633254,
                0.05144599,
                0.2119035,
                0.68069955,
                0.10739696,
                0.08830246,
                0.28171884,
                0.6299787);
        Mixing opponents = Mixing.of(
                0.21045426,
                0.79361779,
                -0.00407205,
                1.9779985,
                -2.42859221,
                0.45059371,
                0.02590404,
                0.78277177,
                -0.80867577);
        return linear(cones).then(Transfer.root(3)).then(opponents.plus(0, zero, zero));
    }

    /** ISO 22028-2, with sRGB's white moved to D50 by the Bradford transform. */
    private static Conversion proPhoto() {
        return Mixing.of(0.529346, 0.330073, 0.140581, 0.098374, 0.873461, 0.028165, 0.016883, 0.117673, 0.865444)
                .then(new Transfer(
                        SampledCurve.of(v -> v < 1.0 / 512 ? 16 * v : Math.pow(v, 1 / 1.8)),
                        SampledCurve.of(v -> v < 1.0 / 32 ? v / 16 : Math.pow(v, 1.8))));
    }

    /** A code is 0.002 in density on film with a gamma of 0.6, so 300 of them make a tenfold of light. */
    private static Conversion cineon() {
        double black = Math.pow(10, (95 - 685) / 300.0);
        return new Transfer(
                SampledCurve.of(v -> (685 + 300 * Math.log10(black + Math.max(0, v) * (1 - black))) / 1024),
                SampledCurve.of(v -> (Math.pow(10, (1024 * v - 685) / 300) - black) / (1 - black)));
    }
}
