package org.polymagick.internal.kernel.space;

/**
 * From two opponent channels to chroma and hue.
 *
 * @param zero the sample that stands for no chroma
 */
record Polar(float zero) implements Conversion {
    /** The rounding error of a grey, whose hue is 0 and not noise. */
    private static final float NEUTRAL = 5e-6f;

    private static final SampledCurve ARC_TANGENT = SampledCurve.of(ratio -> Math.atan(ratio) / (2 * Math.PI));
    private static final SampledCurve COSINE = SampledCurve.of(turns -> Math.cos(2 * Math.PI * turns));

    @Override
    public void forward(float[][] row, int count) {
        for (int x = 0; x < count; x++) {
            float a = row[1][x];
            float b = row[2][x];
            row[1][x] = zero + (float) Math.sqrt(a * a + b * b);
            row[2][x] = turns(a, b);
        }
    }

    @Override
    public void backward(float[][] row, int count) {
        for (int x = 0; x < count; x++) {
            float chroma = row[1][x] - zero;
            row[1][x] = chroma * cosine(row[2][x]);
            row[2][x] = chroma * cosine(row[2][x] - 0.25f);
        }
    }

    /** The direction of a point, from 0 to 1. */
    static float turns(float x, float y) {
        float across = Math.abs(x);
        float up = Math.abs(y);
        if (across + up < NEUTRAL) {
            return 0;
        }
        float quarter = across >= up ? ARC_TANGENT.at(up / across) : 0.25f - ARC_TANGENT.at(across / up);
        float half = x < 0 ? 0.5f - quarter : quarter;
        return y < 0 ? 1 - half : half;
    }

    static float cosine(float turns) {
        return COSINE.at(Math.abs(turns));
    }
}
