package org.polymagick.value;

/** How a threshold is chosen from a histogram. */
public enum ThresholdMethod implements Keyword {
    /** So that the means of the two classes lie furthest apart, for their sizes. */
    OTSU,
    /** So that the entropies of the two classes have the greatest sum. */
    KAPUR,
    /** At the foot of the highest peak, which suits faint objects on a plain ground. */
    TRIANGLE
}
