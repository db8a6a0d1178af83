package org.polymagick.internal.kernel.quantize;

/**
 * How closely {@link Quantizer} looks for a palette.
 *
 * @param bits how many of each channel's highest bits tell colours apart, up to 16
 * @param rounds the most rounds of k-means
 * @param tolerance the rounds end when one lowers the squared error by no more than this share
 */
public record Search(int bits, int rounds, double tolerance) {
    /** More rounds than these gain under one percent. */
    public static final Search USUAL = new Search(Short.SIZE, 4, 0);

    public Search withBits(int newBits) {
        return new Search(newBits, rounds, tolerance);
    }
}
