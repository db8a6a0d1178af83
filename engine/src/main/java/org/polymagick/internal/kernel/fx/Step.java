package org.polymagick.internal.kernel.fx;

import java.util.Arrays;

/** Compiled code. It keeps no state but in the lanes that it is given, so threads share it. */
@FunctionalInterface
interface Step {
    /**
     * The value in each lane. The array must not be changed, and holds until this step runs again.
     *
     * @param active 1 for the lanes that reach this step, and 0 for those in which it must have no effect
     */
    double[] run(Lanes lanes, double[] active);

    /** A value that is the same for every pixel. */
    final class Constant implements Step {
        private final double[] values = new double[Lanes.MOST];

        Constant(double value) {
            Arrays.fill(values, value);
        }

        double value() {
            return values[0];
        }

        @Override
        public double[] run(Lanes lanes, double[] active) {
            return values;
        }
    }
}
