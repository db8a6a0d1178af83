package org.polymagick.internal.operator.color;

import org.polymagick.internal.kernel.tone.Curve;

/** A straight line. */
record Linear(double slope, double intercept) implements Curve {
    @Override
    public void apply(float[] samples, int count) {
        apply(samples, count, (float) slope, (float) intercept);
    }

    static void apply(float[] samples, int count, float slope, float intercept) {
        for (int i = 0; i < count; i++) {
            samples[i] = samples[i] * slope + intercept;
        }
    }

    /** Adds each sample times the weight to its sum. */
    static void add(float[] samples, float weight, float[] sums) {
        for (int x = 0; x < samples.length; x++) {
            sums[x] += weight * samples[x];
        }
    }
}
