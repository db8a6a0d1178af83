package org.polymagick.internal.kernel.space;

/** Safdar, Cui, Kim and Luo's space (Optics Express 25, 2017). This class is its last step, which bends Iz into Jz. */
final class Jzazbz implements Conversion {
    // The constants of the perceptual quantizer, as that paper changes them.
    private static final double C1 = 3424.0 / 4096;
    private static final double C2 = 2413.0 / 128;
    private static final double C3 = 2392.0 / 128;
    private static final double N = 2610.0 / 16384;
    private static final double P = 1.7 * 2523 / 32;
    private static final double PEAK = 10_000;

    private static final float D = -0.56f;

    private Jzazbz() {}

    /** From linear RGB, given the way from there to XYZ. */
    static Conversion through(Mixing xyz) {
        Mixing cones = xyz.into(Mixing.of(1.15, 0, -0.15, 0.34, 0.66, 0, 0, 0, 1))
                .into(Mixing.of(
                        0.41478972, 0.579999, 0.014648, -0.20151, 1.120649, 0.0531008, -0.0166008, 0.2648, 0.6684799));
        Mixing opponents = Mixing.of(0.5, 0.5, 0, 3.524, -4.066708, 0.542708, 0.199076, 1.096799, -1.295875);
        return cones.then(new Transfer(SampledCurve.ofRoot(Jzazbz::quantized), SampledCurve.of(Jzazbz::light)))
                .then(opponents.centred())
                .then(new Jzazbz());
    }

    private static double quantized(double light) {
        double power = Math.pow(Math.max(0, light) / PEAK, N);
        return Math.pow((C1 + C2 * power) / (1 + C3 * power), P);
    }

    private static double light(double quantized) {
        double root = Math.pow(Math.max(0, Math.min(1, quantized)), 1 / P);
        return PEAK * Math.pow(Math.max(0, root - C1) / (C2 - C3 * root), 1 / N);
    }

    @Override
    public void forward(float[][] row, int count) {
        for (int x = 0; x < count; x++) {
            row[0][x] = (1 + D) * row[0][x] / (1 + D * row[0][x]);
        }
    }

    @Override
    public void backward(float[][] row, int count) {
        for (int x = 0; x < count; x++) {
            row[0][x] = row[0][x] / (1 + D - D * row[0][x]);
        }
    }
}
