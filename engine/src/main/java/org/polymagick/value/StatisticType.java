package org.polymagick.value;

import java.util.List;

/** A figure that sums up the samples around a pixel. */
public enum StatisticType implements Keyword {
    /** The middle sample, or the greater of the two in the middle. */
    MEDIAN,
    MEAN,
    MINIMUM,
    MAXIMUM,
    /** The maximum less the minimum. */
    GRADIENT,
    /** The gradient over the sum of maximum and minimum. */
    CONTRAST,
    /** The commonest sample, or the least of those that are equally common. */
    MODE,
    /** The median, unless that is the least or the greatest value: then the value next to it. */
    NONPEAK,
    ROOT_MEAN_SQUARE,
    STANDARD_DEVIATION;

    @Override
    public List<String> aliases() {
        return this == ROOT_MEAN_SQUARE ? List.of("RMS") : List.of();
    }
}
