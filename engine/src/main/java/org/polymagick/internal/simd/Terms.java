package org.polymagick.internal.simd;

import java.util.Arrays;

/** A list of rows to be added up, each shifted and weighted. It belongs to one thread, which refills it for each sum. */
public final class Terms {
    final float[][] rows;
    final int[] shifts;
    final float[] weights;
    int size;

    private float[][] scratch = {};

    public Terms(int capacity) {
        rows = new float[capacity][];
        shifts = new int[capacity];
        weights = new float[capacity];
    }

    public void clear() {
        size = 0;
    }

    /** Output {@code x} is to take {@code weight} times the sample at {@code x + shift}. */
    public void add(float[] row, int shift, float weight) {
        rows[size] = row;
        shifts[size] = shift;
        weights[size++] = weight;
    }

    /** One of a few spare rows, which is made of zeros when it is first asked for. */
    float[] scratch(int index, int length) {
        if (index >= scratch.length) {
            scratch = Arrays.copyOf(scratch, index + 1);
        }
        if (scratch[index] == null || scratch[index].length < length) {
            scratch[index] = new float[length];
        }
        return scratch[index];
    }
}
