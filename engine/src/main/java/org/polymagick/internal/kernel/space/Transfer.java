package org.polymagick.internal.kernel.space;

/** One curve for all three channels, with its inverse. */
public record Transfer(SampledCurve there, SampledCurve back) implements Conversion {
    /** From sRGB's tones to linear light (IEC 61966-2-1). */
    public static final Transfer LINEAR = new Transfer(
            SampledCurve.of(v -> v <= 0.04045 ? v / 12.92 : Math.pow((v + 0.055) / 1.055, 2.4)),
            SampledCurve.of(v -> v <= 0.0031308 ? v * 12.92 : 1.055 * Math.pow(v, 1 / 2.4) - 0.055));

    /** Takes a root, keeping the sign. */
    static Transfer root(double degree) {
        return new Transfer(
                SampledCurve.ofRoot(v -> Math.copySign(Math.pow(Math.abs(v), 1 / degree), v)),
                SampledCurve.of(v -> Math.copySign(Math.pow(Math.abs(v), degree), v)));
    }

    Transfer reversed() {
        return new Transfer(back, there);
    }

    @Override
    public void forward(float[][] row, int count) {
        for (int c = 0; c < 3; c++) {
            there.apply(row[c], count);
        }
    }

    @Override
    public void backward(float[][] row, int count) {
        reversed().forward(row, count);
    }
}
