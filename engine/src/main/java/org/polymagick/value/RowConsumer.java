package org.polymagick.value;

/** Takes an image's rows in order, on the calling thread. */
@FunctionalInterface
public interface RowConsumer {
    /** Takes row {@code y}: samples from 0 to 1, pixel after pixel. The array is the consumer's to keep. */
    void accept(int y, float[] samples);
}
