package org.polymagick.internal.kernel.morphology;

/** Which of two samples wins. */
enum Extreme {
    LEAST {
        @Override
        void keep(float[] best, float[] other, int count) {
            for (int x = 0; x < count; x++) {
                best[x] = Math.min(best[x], other[x]);
            }
        }
    },
    GREATEST {
        @Override
        void keep(float[] best, float[] other, int count) {
            for (int x = 0; x < count; x++) {
                best[x] = Math.max(best[x], other[x]);
            }
        }
    };

    /** Replaces each of the first {@code count} samples of {@code best} that loses to the other's. */
    abstract void keep(float[] best, float[] other, int count);
}
