package org.polymagick.internal.kernel.space;

/** The spaces that are defined from XYZ by CIE 15, under D65. L* is held over 100, and a*, b*, u* and v* over 255. */
final class Cie {
    private static final double WHITE_X = 0.95047;
    private static final double WHITE_Z = 1.08883;
    private static final float WHITE_U = (float) (4 * WHITE_X / (WHITE_X + 15 + 3 * WHITE_Z));
    private static final float WHITE_V = (float) (9 / (WHITE_X + 15 + 3 * WHITE_Z));

    /** Where the cube root gives way to a straight line. */
    private static final double KNEE = 6.0 / 29;

    private static final Transfer COMPRESSION = new Transfer(
            SampledCurve.of(t -> t > KNEE * KNEE * KNEE ? Math.cbrt(t) : t / (3 * KNEE * KNEE) + 4.0 / 29),
            SampledCurve.of(f -> f > KNEE ? f * f * f : (f - 4.0 / 29) * 3 * KNEE * KNEE));

    static final Mixing RELATIVE_TO_WHITE = Mixing.scaling(1 / WHITE_X, 1, 1 / WHITE_Z);

    private static final Mixing OPPONENTS = Mixing.of(
                    0, 1.16, 0, 500.0 / 255, -500.0 / 255, 0, 0, 200.0 / 255, -200.0 / 255)
            .plus(-0.16, 0, 0);

    private Cie() {}

    /** From XYZ that is {@link #RELATIVE_TO_WHITE}, with the zero of a* and b* at {@code zero}. */
    static Conversion lab(double zero) {
        return COMPRESSION.then(OPPONENTS.plus(0, zero, zero));
    }

    /** From XYZ to L*u*v*. */
    static final class Luv implements Conversion {
        private static final float SCALE = 13 * 100 / 255f;

        @Override
        public void forward(float[][] row, int count) {
            for (int i = 0; i < count; i++) {
                float x = row[0][i];
                float y = row[1][i];
                float share = 1 / (x + 15 * y + 3 * row[2][i] + Hexcone.TINY);
                float lightness = 1.16f * COMPRESSION.there().at(y) - 0.16f;
                row[0][i] = lightness;
                row[1][i] = SCALE * lightness * (4 * x * share - WHITE_U);
                row[2][i] = SCALE * lightness * (9 * y * share - WHITE_V);
            }
        }

        @Override
        public void backward(float[][] row, int count) {
            for (int i = 0; i < count; i++) {
                float lightness = row[0][i];
                float share = lightness > 0 ? 1 / (SCALE * lightness) : 0;
                float u = row[1][i] * share + WHITE_U;
                float v = row[2][i] * share + WHITE_V;
                float y = COMPRESSION.back().at((lightness + 0.16f) / 1.16f);
                float scale = y / (4 * v + Hexcone.TINY);
                row[0][i] = scale * 9 * u;
                row[1][i] = y;
                row[2][i] = scale * (12 - 3 * u - 20 * v);
            }
        }
    }

    /** From XYZ to xyY. */
    static final class Chromaticity implements Conversion {
        @Override
        public void forward(float[][] row, int count) {
            for (int i = 0; i < count; i++) {
                float luminance = row[1][i];
                float share = 1 / (row[0][i] + luminance + row[2][i] + Hexcone.TINY);
                row[0][i] *= share;
                row[1][i] *= share;
                row[2][i] = luminance;
            }
        }

        @Override
        public void backward(float[][] row, int count) {
            for (int i = 0; i < count; i++) {
                float x = row[0][i];
                float y = row[1][i];
                float sum = row[2][i] / (y + Hexcone.TINY);
                row[0][i] = x * sum;
                row[1][i] = row[2][i];
                row[2][i] = (1 - x - y) * sum;
            }
        }
    }
}
