package org.polymagick.internal.codec.webp.lossy;

/** The steps of every kind of block in a segment of the picture. */
record Quantization(Steps luma, Steps y2, Steps chroma) {
    /** The number of offsets that a frame gives: for luma DC, Y2 DC and AC, and chroma DC and AC. */
    static final int OFFSETS = 5;

    static Quantization of(int index, int[] offsets) {
        return new Quantization(
                Steps.ofLuma(index + offsets[0], index),
                Steps.ofY2(index + offsets[1], index + offsets[2]),
                Steps.ofChroma(index + offsets[3], index + offsets[4]));
    }
}
