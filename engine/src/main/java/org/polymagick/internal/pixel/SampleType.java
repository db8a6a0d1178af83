package org.polymagick.internal.pixel;

/**
 * The narrowest storage that holds a source's samples exactly. Because it is exact, a result never depends on whether
 * something on the way to it was stored or streamed.
 */
public enum SampleType {
    /** Multiples of 1/255: decoded 8-bit samples, wherever they are moved. */
    BYTE(1),
    /** Multiples of 1/65535, PerlMagick's own precision: decoded 16-bit samples, and whatever is computed. */
    SHORT(2),
    /** Any value, also outside 0 to 1. */
    FLOAT(4);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    /** The type that holds the samples of both. */
    public SampleType widest(SampleType other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
