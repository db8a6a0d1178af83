package org.polymagick.internal.kernel.statistics;

/**
 * The distribution of one channel, or of several together, on a scale of 0 to 1.
 *
 * @param deviation the standard deviation of a sample, which divides by one less than the count
 * @param kurtosis the excess over a normal distribution's
 * @param entropy as a share of the most that so many distinct levels could have
 * @param depth the fewest bits that hold every sample exactly
 */
public record Summary(
        double minimum,
        double maximum,
        double mean,
        double median,
        double deviation,
        double skewness,
        double kurtosis,
        double entropy,
        int depth) {}
