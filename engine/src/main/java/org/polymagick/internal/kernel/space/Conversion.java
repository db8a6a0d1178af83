package org.polymagick.internal.kernel.space;

/** A reversible change of the first three channels of a row, in place. Nothing is clamped. */
public interface Conversion {
    /** Converts the first {@code count} pixels. */
    void forward(float[][] row, int count);

    /** Undoes {@link #forward}. */
    void backward(float[][] row, int count);

    /** This conversion, and then the next. */
    default Conversion then(Conversion next) {
        return new Sequence(this, next);
    }

    /** Two conversions, one after the other. */
    record Sequence(Conversion first, Conversion second) implements Conversion {
        @Override
        public void forward(float[][] row, int count) {
            first.forward(row, count);
            second.forward(row, count);
        }

        @Override
        public void backward(float[][] row, int count) {
            second.backward(row, count);
            first.backward(row, count);
        }
    }
}
